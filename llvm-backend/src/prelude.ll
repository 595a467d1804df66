; What generated code calls. A unit gets only the items that it needs, so a blank line must separate them.
; Capitals after a dollar sign stand for the constants of `prelude.rs`.
;
; The alias tags: !$HEAP covers !$HEADER and !$THREAD, which is all that a collection changes. !$FRESH also covers
; !$LENGTH. A store that LLVM delays past a collection is harmless, since its value is then still in a register.

@scalade_thread = external thread_local($THREAD_STORAGE) global [3 x ptr]

@scalade_cards = external dso_local global ptr

@scalade_stop_requested = external dso_local global i32

declare dso_local void @scalade_personality()

declare dso_local void @scalade_throw(ptr) noreturn cold

declare dso_local void @scalade_stack_overflow() noreturn cold

declare dso_local nonnull ptr @scalade_allocate(ptr, i32)

declare dso_local nonnull ptr @scalade_clone_object(ptr)

declare dso_local void @scalade_remember(ptr) nounwind

declare dso_local void @scalade_safepoint() nounwind cold

declare dso_local void @scalade_monitor_enter(ptr) nounwind

declare dso_local void @scalade_monitor_exit(ptr) nounwind

declare dso_local i32 @scalade_begin_module(ptr) nounwind

declare dso_local void @scalade_end_module(ptr, i32) nounwind

declare dso_local zeroext i1 @scalade_is_subclass(ptr, ptr) nounwind willreturn memory(none)

declare dso_local zeroext i1 @scalade_can_store(ptr, ptr) nounwind willreturn memory(argmem: read)

declare dso_local i32 @scalade_identity_hash(ptr) nounwind willreturn memory(argmem: readwrite)

declare dso_local void @scalade_pin(ptr) nounwind willreturn memory(argmem: readwrite)

declare dso_local zeroext i1 @scalade_chars_equal(ptr, i32, ptr, i32, i32) nounwind willreturn memory(argmem: read)

declare dso_local i32 @scalade_find_char(ptr, i32, i32, i32) nounwind willreturn memory(argmem: read)

; Allocation

; Saves the registers, so that the fast path need not keep its values in the few that calls preserve.
define internal preserve_allcc nonnull ptr @allocate_slowly(ptr %class, i32 %length) noinline cold {
  %object = call ptr @scalade_allocate(ptr %class, i32 %length)
  ret ptr %object
}

define internal nonnull ptr @allocate(ptr %class, i32 %header, i64 %size) alwaysinline {
start:
  %cursor = load ptr, ptr @scalade_thread, !tbaa !$THREAD
  %limit = load ptr, ptr getelementptr (i8, ptr @scalade_thread, i64 $LIMIT), !tbaa !$THREAD
  %end = getelementptr i8, ptr %cursor, i64 %size
  %full = icmp ugt ptr %end, %limit
  br i1 %full, label %slow, label %done, !prof !$RARELY
slow:
  %found = call preserve_allcc ptr @allocate_slowly(ptr %class, i32 0) cold, !tbaa !$HEAP
  %moved = load ptr, ptr @scalade_thread, !tbaa !$THREAD
  br label %done
done:
  %object = phi ptr [%cursor, %start], [%found, %slow]
  %next = phi ptr [%end, %start], [%moved, %slow]
  ; Written on both paths, so that LLVM can keep the cursor in a register and drop the barriers of the next stores.
  store ptr %next, ptr @scalade_thread, !tbaa !$THREAD
  store i32 %header, ptr %object, !tbaa !$HEADER
  ; The next block is most often the one that follows. To zero it then does not wait for memory.
  %ahead = getelementptr i8, ptr %object, i64 $BLOCK
  call void @llvm.prefetch.p0(ptr %ahead, i32 0, i32 2, i32 1)
  ret ptr %object
}

define internal nonnull ptr @allocate_array(ptr %class, i32 %header, i32 %length, i64 %element_size) alwaysinline {
  %count = zext i32 %length to i64
  %bytes = mul i64 %count, %element_size
  %padded = add i64 %bytes, 15
  %size = and i64 %padded, -8
  %cursor = load ptr, ptr @scalade_thread, !tbaa !$THREAD
  %limit = load ptr, ptr getelementptr (i8, ptr @scalade_thread, i64 $LIMIT), !tbaa !$THREAD
  %end = getelementptr i8, ptr %cursor, i64 %size
  %full = icmp ugt ptr %end, %limit
  br i1 %full, label %slow, label %fast, !prof !$RARELY
fast:
  store ptr %end, ptr @scalade_thread, !tbaa !$THREAD
  store i32 %header, ptr %cursor, !tbaa !$HEADER
  br label %done
slow:
  %found = call preserve_allcc ptr @allocate_slowly(ptr %class, i32 %length) cold, !tbaa !$HEAP
  br label %done
done:
  %array = phi ptr [%cursor, %fast], [%found, %slow]
  %field = getelementptr inbounds i8, ptr %array, i64 $ARRAY_LENGTH
  store i32 %length, ptr %field, !tbaa !$FRESH
  ret ptr %array
}

define internal void @fetch_ahead(ptr %object) alwaysinline nounwind {
  %ahead = getelementptr i8, ptr %object, i64 4096
  call void @llvm.prefetch.p0(ptr %ahead, i32 0, i32 3, i32 1)
  ret void
}

; Write barriers, which follow the store

define internal preserve_mostcc void @remember(ptr %object) noinline cold nounwind {
  call void @scalade_remember(ptr %object)
  ret void
}

define internal void @field_barrier(ptr %object) alwaysinline nounwind {
  %header = load i32, ptr %object, !tbaa !$HEADER
  %flag = and i32 %header, $WATCHED
  %watched = icmp ne i32 %flag, 0
  br i1 %watched, label %slow, label %done, !prof !$RARELY
slow:
  call preserve_mostcc void @remember(ptr %object), !tbaa !$HEADER
  br label %done
done:
  ret void
}

define internal void @element_barrier(ptr %array, ptr %element) alwaysinline nounwind {
  %header = load i32, ptr %array, !tbaa !$HEADER
  %flag = and i32 %header, $WATCHED
  %watched = icmp ne i32 %flag, 0
  br i1 %watched, label %old, label %done
old:
  %large = and i32 %header, $CARDED
  %carded = icmp ne i32 %large, 0
  br i1 %carded, label %card, label %slow, !prof !$MOSTLY
card:
  %cards = load ptr, ptr @scalade_cards, !invariant.load !$EMPTY
  %address = ptrtoint ptr %element to i64
  %index = lshr i64 %address, $CARD_SHIFT
  %mark = getelementptr i8, ptr %cards, i64 %index
  store i8 1, ptr %mark, !tbaa !$CARD_MARK
  br label %done
slow:
  call preserve_mostcc void @remember(ptr %array), !tbaa !$HEADER
  br label %done
done:
  ret void
}

declare dso_local zeroext i1 @scalade_copy_array(ptr, i32, ptr, i32, i32) nounwind

; Leaves to the runtime a copy that may fail, or that needs a barrier.
define internal i1 @copy_elements(ptr %source, i32 %from, ptr %target, i32 %to, i32 %count, i64 %size, i1 %references) alwaysinline nounwind {
  %no_source = icmp eq ptr %source, null
  %no_target = icmp eq ptr %target, null
  %missing = or i1 %no_source, %no_target
  br i1 %missing, label %slow, label %bounds, !prof !$RARELY
bounds:
  %source_fits = call i1 @has_elements(ptr %source, i32 %from, i32 %count)
  %target_fits = call i1 @has_elements(ptr %target, i32 %to, i32 %count)
  %fits = and i1 %source_fits, %target_fits
  br i1 %fits, label %kind, label %slow, !prof !$MOSTLY
kind:
  br i1 %references, label %classes, label %fast
classes:
  %source_header = load i32, ptr %source, !tbaa !$HEADER
  %target_header = load i32, ptr %target, !tbaa !$HEADER
  %source_place = lshr i32 %source_header, $CLASS_SHIFT
  %class = shl i32 %source_place, $CLASS_SHIFT
  %plain = icmp eq i32 %class, %target_header
  br i1 %plain, label %fast, label %slow, !prof !$MOSTLY
fast:
  %first = call ptr @element(ptr %source, i32 %from, i64 %size)
  %place = call ptr @element(ptr %target, i32 %to, i64 %size)
  %wide = zext i32 %count to i64
  %bytes = mul i64 %wide, %size
  call void @llvm.memmove.p0.p0.i64(ptr %place, ptr %first, i64 %bytes, i1 false)
  ret i1 true
slow:
  %done = call i1 @scalade_copy_array(ptr %source, i32 %from, ptr %target, i32 %to, i32 %count)
  ret i1 %done
}

define internal i1 @has_elements(ptr %array, i32 %start, i32 %count) alwaysinline nounwind {
  %length = call i32 @scalade_array_length(ptr %array)
  %wide_length = zext i32 %length to i64
  %wide_start = zext i32 %start to i64
  %wide_count = zext i32 %count to i64
  %end = add i64 %wide_start, %wide_count
  %fits = icmp ule i64 %end, %wide_length
  ret i1 %fits
}

; Threads and stacks

define internal void @check_stack() alwaysinline {
  %limit = load i64, ptr getelementptr (i8, ptr @scalade_thread, i64 $STACK_LIMIT), !tbaa !$THREAD
  %pointer = call i64 @llvm.read_register.i64(metadata !{!"$STACK_POINTER"})
  %deep = icmp ult i64 %pointer, %limit
  br i1 %deep, label %overflow, label %done
overflow:
  call void @scalade_stack_overflow()
  unreachable
done:
  ret void
}

define internal void @poll() alwaysinline nounwind {
  %request = load atomic i32, ptr @scalade_stop_requested monotonic, align 4
  %stop = icmp ne i32 %request, 0
  br i1 %stop, label %wait, label %done, !prof !$RARELY
wait:
  call void @scalade_safepoint(), !tbaa !$HEAP
  br label %done
done:
  ret void
}

define internal void @initialise_module(ptr %state, ptr %module, ptr %constructor) noinline cold personality ptr @scalade_personality {
  %found = call i32 @scalade_begin_module(ptr %state)
  switch i32 %found, label %done [i32 $UNINITIALISED, label %run i32 $FAILED, label %unusable]
run:
  ; This function has no debug scope for inlined positions to belong to.
  invoke void %constructor(ptr %module) noinline to label %ready unwind label %failed
ready:
  call void @scalade_end_module(ptr %state, i32 $READY)
  br label %done
done:
  ret void
failed:
  %pad = landingpad {ptr, i32} catch ptr null
  %cause = extractvalue {ptr, i32} %pad, 0
  call void @scalade_end_module(ptr %state, i32 $FAILED)
  call void @scalade_hook_initialiser_failed(ptr %cause)
  unreachable
unusable:
  call void @scalade_hook_module_unusable(ptr %module)
  unreachable
}

; Type tests of objects that are not null

define internal i1 @is_reference_array(ptr %object) alwaysinline nounwind {
  %class = call ptr @scalade_class_of(ptr %object)
  %field = getelementptr inbounds i8, ptr %class, i64 $KIND
  %kind = load i16, ptr %field, !invariant.load !$EMPTY
  %result = icmp eq i16 %kind, $REFERENCE_ARRAY
  ret i1 %result
}

define internal i1 @is_instance(ptr %object, ptr %type) alwaysinline nounwind {
  %class = call ptr @scalade_class_of(ptr %object)
  %same = icmp eq ptr %class, %type
  br i1 %same, label %yes, label %ask, !prof !$MOSTLY
yes:
  ret i1 true
ask:
  %result = call i1 @scalade_is_subclass(ptr %class, ptr %type)
  ret i1 %result
}

; `%roomy` is a class of arrays that can hold the element whatever it is.
define internal i1 @can_store(ptr %array, ptr %element, i32 %roomy) alwaysinline nounwind {
  %header = load i32, ptr %array, !tbaa !$HEADER
  %place = lshr i32 %header, $CLASS_SHIFT
  %safe = icmp eq i32 %place, %roomy
  br i1 %safe, label %yes, label %other, !prof !$MOSTLY
other:
  %null = icmp eq ptr %element, null
  br i1 %null, label %yes, label %ask
ask:
  %result = call i1 @scalade_can_store(ptr %array, ptr %element)
  ret i1 %result
yes:
  ret i1 true
}

; The native methods of `scalade.runtime` that are not in the runtime

define internal nonnull ptr @scalade_class_of(ptr %object) alwaysinline nounwind {
  %header = load i32, ptr %object, !tbaa !$HEADER
  %place = lshr i32 %header, $CLASS_SHIFT
  %index = zext i32 %place to i64
  %class = getelementptr i64, ptr @scalade_classes, i64 %index
  ret ptr %class
}

define internal i32 @scalade_array_length(ptr %array) alwaysinline nounwind {
  %field = getelementptr inbounds i8, ptr %array, i64 $ARRAY_LENGTH
  %length = load i32, ptr %field, !tbaa !$LENGTH, !range !$NATURAL
  ret i32 %length
}

define internal ptr @scalade_literals() alwaysinline nounwind {
  ret ptr $LITERALS
}

; All ones, but LLVM can neither know that nor compute it any earlier. `function/moving.rs` has the reason.
define internal i64 @unknown_mask() alwaysinline nounwind {
  %mask = call i64 asm sideeffect "", "=r,0"(i64 -1) nounwind willreturn memory(inaccessiblemem: readwrite)
  ret i64 %mask
}

; Hides how an index was computed.
define internal i64 @conceal(i64 %index) alwaysinline nounwind {
  %same = call i64 asm "", "=r,0"(i64 %index) nounwind willreturn memory(none)
  ret i64 %same
}

define internal ptr @element(ptr %array, i32 %index, i64 %size) alwaysinline nounwind {
  %plain = zext i32 %index to i64
  %wide = call i64 @conceal(i64 %plain)
  %offset = mul i64 %wide, %size
  %elements = getelementptr inbounds i8, ptr %array, i64 $ARRAY_ELEMENTS
  %element = getelementptr inbounds i8, ptr %elements, i64 %offset
  ret ptr %element
}

define internal i64 @scalade_load_long(ptr %array, i32 %index) alwaysinline nounwind {
  %element = call ptr @element(ptr %array, i32 %index, i64 8)
  %value = load atomic i64, ptr %element seq_cst, align 8
  ret i64 %value
}

define internal i64 @scalade_swap_long(ptr %array, i32 %index, i64 %value) alwaysinline nounwind {
  %element = call ptr @element(ptr %array, i32 %index, i64 8)
  %old = atomicrmw xchg ptr %element, i64 %value seq_cst
  ret i64 %old
}

define internal i64 @scalade_add_long(ptr %array, i32 %index, i64 %delta) alwaysinline nounwind {
  %element = call ptr @element(ptr %array, i32 %index, i64 8)
  %old = atomicrmw add ptr %element, i64 %delta seq_cst
  ret i64 %old
}

define internal i1 @scalade_compare_and_set_long(ptr %array, i32 %index, i64 %expected, i64 %value) alwaysinline nounwind {
  %element = call ptr @element(ptr %array, i32 %index, i64 8)
  %outcome = cmpxchg ptr %element, i64 %expected, i64 %value seq_cst seq_cst
  %done = extractvalue {i64, i1} %outcome, 1
  ret i1 %done
}

define internal ptr @scalade_load_reference(ptr %array, i32 %index) alwaysinline nounwind {
  %element = call ptr @element(ptr %array, i32 %index, i64 8)
  %value = load atomic ptr, ptr %element seq_cst, align 8
  ret ptr %value
}

define internal i1 @scalade_compare_and_set_reference(ptr %array, i32 %index, ptr %expected, ptr %value) alwaysinline nounwind {
  %element = call ptr @element(ptr %array, i32 %index, i64 8)
  %outcome = cmpxchg ptr %element, ptr %expected, ptr %value seq_cst seq_cst
  call void @element_barrier(ptr %array, ptr %element)
  %done = extractvalue {ptr, i1} %outcome, 1
  ret i1 %done
}

define internal i64 @scalade_double_to_bits(double %value) alwaysinline nounwind {
  %bits = bitcast double %value to i64
  ret i64 %bits
}

define internal double @scalade_bits_to_double(i64 %bits) alwaysinline nounwind {
  %value = bitcast i64 %bits to double
  ret double %value
}

define internal i32 @scalade_float_to_bits(float %value) alwaysinline nounwind {
  %bits = bitcast float %value to i32
  ret i32 %bits
}

define internal float @scalade_bits_to_float(i32 %bits) alwaysinline nounwind {
  %value = bitcast i32 %bits to float
  ret float %value
}

define internal i32 @scalade_bit_count(i64 %value) alwaysinline nounwind {
  %wide = call i64 @llvm.ctpop.i64(i64 %value)
  %count = trunc i64 %wide to i32
  ret i32 %count
}

define internal i32 @scalade_leading_zeros(i64 %value) alwaysinline nounwind {
  %wide = call i64 @llvm.ctlz.i64(i64 %value, i1 false)
  %count = trunc i64 %wide to i32
  ret i32 %count
}

define internal i32 @scalade_trailing_zeros(i64 %value) alwaysinline nounwind {
  %wide = call i64 @llvm.cttz.i64(i64 %value, i1 false)
  %count = trunc i64 %wide to i32
  ret i32 %count
}

define internal i64 @scalade_unsigned_multiply_high(i64 %a, i64 %b) alwaysinline nounwind {
  %wide_a = zext i64 %a to i128
  %wide_b = zext i64 %b to i128
  %product = mul i128 %wide_a, %wide_b
  %shifted = lshr i128 %product, 64
  %high = trunc i128 %shifted to i64
  ret i64 %high
}

; The C library's, without the special cases that LLVM would replace by other arithmetic.
declare double @pow(double, double) nobuiltin nounwind willreturn memory(none)

declare double @remainder(double, double) nounwind willreturn memory(none)

declare double @tan(double) nounwind willreturn memory(none)

; The native methods of `scalade.runtime.Foreign` that are not in the runtime

define internal i64 @scalade_address_of(ptr %array) alwaysinline nounwind {
  call void @scalade_pin(ptr %array), !tbaa !$HEADER
  %elements = getelementptr inbounds i8, ptr %array, i64 $ARRAY_ELEMENTS
  %address = ptrtoint ptr %elements to i64
  ret i64 %address
}

define internal void @scalade_keep(ptr %object) alwaysinline nounwind {
  call void asm sideeffect "", "r,~{memory}"(ptr %object)
  ret void
}

define internal i64 @scalade_call_table_quickly(i64 %object, i32 %index, i64 %a, i64 %b, i64 %c, i64 %d) alwaysinline nounwind {
  %pointer = inttoptr i64 %object to ptr
  %table = load ptr, ptr %pointer
  %slot = getelementptr ptr, ptr %table, i32 %index
  %function = load ptr, ptr %slot
  %result = call i64 %function(i64 %object, i64 %a, i64 %b, i64 %c, i64 %d)
  ret i64 %result
}

define internal i8 @scalade_peek_byte(i64 %address) alwaysinline nounwind {
  %pointer = inttoptr i64 %address to ptr
  %value = load i8, ptr %pointer, align 1
  ret i8 %value
}

define internal void @scalade_poke_byte(i64 %address, i8 %value) alwaysinline nounwind {
  %pointer = inttoptr i64 %address to ptr
  store i8 %value, ptr %pointer, align 1
  ret void
}

define internal i16 @scalade_peek_short(i64 %address) alwaysinline nounwind {
  %pointer = inttoptr i64 %address to ptr
  %value = load i16, ptr %pointer, align 1
  ret i16 %value
}

define internal void @scalade_poke_short(i64 %address, i16 %value) alwaysinline nounwind {
  %pointer = inttoptr i64 %address to ptr
  store i16 %value, ptr %pointer, align 1
  ret void
}

define internal i32 @scalade_peek_int(i64 %address) alwaysinline nounwind {
  %pointer = inttoptr i64 %address to ptr
  %value = load i32, ptr %pointer, align 1
  ret i32 %value
}

define internal void @scalade_poke_int(i64 %address, i32 %value) alwaysinline nounwind {
  %pointer = inttoptr i64 %address to ptr
  store i32 %value, ptr %pointer, align 1
  ret void
}

define internal i64 @scalade_peek_long(i64 %address) alwaysinline nounwind {
  %pointer = inttoptr i64 %address to ptr
  %value = load i64, ptr %pointer, align 1
  ret i64 %value
}

define internal void @scalade_poke_long(i64 %address, i64 %value) alwaysinline nounwind {
  %pointer = inttoptr i64 %address to ptr
  store i64 %value, ptr %pointer, align 1
  ret void
}
