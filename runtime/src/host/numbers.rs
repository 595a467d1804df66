//! Long arithmetic, `StrictMath`, and floating-point numbers as text.

use crate::machine;
use crate::object::Array;

type Limbs = Array<u64>;

#[unsafe(no_mangle)]
extern "C" fn scalade_unsigned_divide_wide(high: u64, low: u64, divisor: u64) -> u64 {
    unsafe { machine::divide_wide(high, low, divisor) }
}

/// Sets each limb of `r` from those of `a` and `b` and the carry, which `step` also yields. The runs may coincide.
#[inline(always)]
fn combine<C: Default>(r: *mut u64, a: *const u64, b: *const u64, n: i32, step: impl Fn(u64, u64, C) -> (u64, C)) -> C {
    let limb = |carry, at: usize| unsafe {
        let (limb, carry) = step(*a.add(at), *b.add(at), carry);
        *r.add(at) = limb;
        carry
    };
    // Within a group the carry stays in the processor's flag.
    let grouped = n as usize / 8 * 8;
    let carry = (0..grouped).step_by(8).fold(C::default(), |carry, at| (0..8).map(|k| at + k).fold(carry, limb));
    (grouped..n as usize).fold(carry, limb)
}

#[unsafe(no_mangle)]
extern "C" fn scalade_limbs_add(r: Limbs, r_at: i32, a: Limbs, a_at: i32, b: Limbs, b_at: i32, n: i32) -> u64 {
    combine(r.pointer(r_at), a.pointer(a_at), b.pointer(b_at), n, machine::add_carrying).into()
}

#[unsafe(no_mangle)]
extern "C" fn scalade_limbs_subtract(r: Limbs, r_at: i32, a: Limbs, a_at: i32, b: Limbs, b_at: i32, n: i32) -> u64 {
    combine(r.pointer(r_at), a.pointer(a_at), b.pointer(b_at), n, machine::subtract_borrowing).into()
}

#[unsafe(no_mangle)]
extern "C" fn scalade_limbs_add_product(r: Limbs, r_at: i32, a: Limbs, a_at: i32, n: i32, factor: u64) -> u64 {
    combine(r.pointer(r_at), r.pointer(r_at), a.pointer(a_at), n, |r, a, carry| a.carrying_mul_add(factor, r, carry))
}

#[unsafe(no_mangle)]
extern "C" fn scalade_limbs_subtract_product(r: Limbs, r_at: i32, a: Limbs, a_at: i32, n: i32, factor: u64) -> u64 {
    combine(r.pointer(r_at), r.pointer(r_at), a.pointer(a_at), n, |r, a, borrow| {
        let (low, high) = a.carrying_mul(factor, borrow);
        let (limb, borrowed) = r.overflowing_sub(low);
        (limb, high + u64::from(borrowed))
    })
}

macro_rules! strict_functions {
    ($($name:ident = $function:ident($($parameter:ident),*);)*) => {$(
        #[unsafe(no_mangle)]
        extern "C" fn $name($($parameter: f64),*) -> f64 {
            libm::$function($($parameter),*)
        }
    )*};
}

strict_functions! {
    scalade_strict_sin = sin(x);
    scalade_strict_cos = cos(x);
    scalade_strict_tan = tan(x);
    scalade_strict_asin = asin(x);
    scalade_strict_acos = acos(x);
    scalade_strict_atan = atan(x);
    scalade_strict_atan2 = atan2(y, x);
    scalade_strict_exp = exp(x);
    scalade_strict_expm1 = expm1(x);
    scalade_strict_log = log(x);
    scalade_strict_log10 = log10(x);
    scalade_strict_log1p = log1p(x);
    scalade_strict_pow = pow(x, y);
    scalade_strict_cbrt = cbrt(x);
    scalade_strict_hypot = hypot(x, y);
}

#[unsafe(no_mangle)]
extern "C" fn scalade_shortest_double(value: f64, mut text: Array<u8>) -> i32 {
    text.fill_from(ryu::Buffer::new().format_finite(value).as_bytes())
}

#[unsafe(no_mangle)]
extern "C" fn scalade_shortest_float(value: f32, mut text: Array<u8>) -> i32 {
    text.fill_from(ryu::Buffer::new().format_finite(value).as_bytes())
}

fn parse<T: core::str::FromStr>(mut text: Array<u8>, length: i32) -> Option<T> {
    core::str::from_utf8(&text.elements()[..length as usize]).ok()?.parse().ok()
}

#[unsafe(no_mangle)]
extern "C" fn scalade_parse_double(text: Array<u8>, length: i32) -> f64 {
    parse(text, length).unwrap_or(f64::NAN)
}

#[unsafe(no_mangle)]
extern "C" fn scalade_parse_float(text: Array<u8>, length: i32) -> f32 {
    parse(text, length).unwrap_or(f32::NAN)
}
