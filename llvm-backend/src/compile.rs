//! Runs LLVM.

use crate::code_map::{self, UnitMap};
use crate::plan::Plan;
use crate::unit::Source;
use crate::{Emit, Error, dwarf};
use inkwell::OptimizationLevel;
use inkwell::context::Context;
use inkwell::memory_buffer::MemoryBuffer;
use inkwell::module::Module;
use inkwell::passes::PassBuilderOptions;
use inkwell::targets::{CodeModel, FileType, InitializationConfig, RelocMode, Target, TargetMachine, TargetTriple};
use std::sync::Once;

const PIPELINE: &str = "default<O2>";

fn internal(error: impl ToString) -> Error {
    Error::Internal(format!("LLVM: {}", error.to_string()))
}

fn target_machine(plan: &Plan, optimise: bool) -> Result<TargetMachine, Error> {
    static START: Once = Once::new();
    START.call_once(|| {
        Target::initialize_x86(&InitializationConfig::default());
        Target::initialize_aarch64(&InitializationConfig::default());
        // Otherwise the parser verifies every module, and the back end tracks variables of which there are none.
        let arguments =
            [c"scalade", c"-disable-auto-upgrade-debug-info", c"-experimental-debug-variable-locations=false"];
        let arguments = arguments.map(|argument| argument.as_ptr());
        // SAFETY: the strings are static, and nothing else uses LLVM yet.
        unsafe {
            inkwell::llvm_sys::support::LLVMParseCommandLineOptions(
                arguments.len() as i32,
                arguments.as_ptr(),
                c"".as_ptr(),
            );
        }
    });
    let (cpu, features) = if plan.options.native_cpu {
        (TargetMachine::get_host_cpu_name().to_string(), TargetMachine::get_host_cpu_features().to_string())
    } else {
        (plan.options.machine.portable_cpu().into(), String::new())
    };
    let level = if optimise { OptimizationLevel::Default } else { OptimizationLevel::None };
    let triple = TargetTriple::create(plan.options.machine.triple());
    let target = Target::from_triple(&triple).map_err(internal)?;
    let addressing = if plan.program.foreign.is_shared_library() { RelocMode::PIC } else { RelocMode::Static };
    let machine = target.create_target_machine(&triple, &cpu, &features, level, addressing, CodeModel::Small);
    machine.ok_or_else(|| internal("no target machine"))
}

fn parse<'c>(context: &'c Context, machine: &TargetMachine, text: &str) -> Result<Module<'c>, Error> {
    let layout = machine.get_target_data().get_data_layout();
    let text = format!("target datalayout = \"{}\"\n{text}", layout.as_str().to_string_lossy());
    let module = context.create_module_from_ir(MemoryBuffer::create_from_memory_range_copy(text.as_bytes(), "scalade"));
    let module = module.map_err(internal)?;
    module.set_triple(&machine.get_triple());
    Ok(module)
}

fn prepare<'c>(context: &'c Context, machine: &TargetMachine, code: &Source) -> Result<Module<'c>, Error> {
    let module = parse(context, machine, &code.text)?;
    if code.optimise || cfg!(debug_assertions) {
        module.verify().map_err(internal)?;
    }
    if code.optimise {
        let options = PassBuilderOptions::create();
        options.set_loop_vectorization(true);
        options.set_loop_slp_vectorization(true);
        module.run_passes(PIPELINE, machine, options).map_err(internal)?;
    }
    Ok(module)
}

fn generate(machine: &TargetMachine, module: &Module, kind: FileType) -> Result<Vec<u8>, Error> {
    Ok(machine.write_to_memory_buffer(module, kind).map_err(internal)?.as_slice().to_vec())
}

/// The object file of a unit of code, and the source positions of its calls.
pub fn code(plan: &Plan, source: &Source) -> Result<(Vec<u8>, UnitMap), Error> {
    let (context, machine) = (Context::create(), target_machine(plan, source.optimise)?);
    let module = prepare(&context, &machine, source)?;
    let inlined = match &plan.options.debug {
        Some(paths) => dwarf::relocate(plan.program, paths, &module, source),
        None if source.optimise => code_map::flatten_locations(&module, source),
        None => Vec::new(),
    };
    let object = generate(&machine, &module, FileType::Object)?;
    let map = UnitMap::read(plan, source, &inlined, &object).map_err(internal)?;
    Ok((object, map))
}

pub fn data(plan: &Plan, text: &str) -> Result<Vec<u8>, Error> {
    let (context, machine) = (Context::create(), target_machine(plan, false)?);
    generate(&machine, &parse(&context, &machine, text)?, FileType::Object)
}

/// The program as one module, without the map for stack traces.
pub fn whole_program(plan: &Plan, code: &Source, data: &str, emit: Emit) -> Result<Vec<u8>, Error> {
    let (context, machine) = (Context::create(), target_machine(plan, code.optimise)?);
    let module = prepare(&context, &machine, code)?;
    module.link_in_module(parse(&context, &machine, data)?).map_err(internal)?;
    match &plan.options.debug {
        Some(paths) => _ = dwarf::relocate(plan.program, paths, &module, code),
        None => _ = module.strip_debug_info(),
    }
    match emit {
        Emit::Llvm => Ok(module.print_to_string().to_bytes().to_vec()),
        Emit::Assembly => generate(&machine, &module, FileType::Assembly),
        Emit::Object | Emit::Executable => generate(&machine, &module, FileType::Object),
    }
}
