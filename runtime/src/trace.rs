//! Stack traces: return addresses when an exception is made, names only when someone asks.

use crate::object::Array;
use crate::{thread, unwind};
use scalade_abi::{CodeMap, CodeUnit, Frame};

const MAX_FRAMES: usize = 1024;

unsafe extern "C" {
    #[link_name = "scalade_code_map"]
    static CODE_MAP: CodeMap;
}

#[unsafe(no_mangle)]
extern "C" fn scalade_capture_trace() -> i32 {
    let trace = &mut thread::current().trace;
    trace.clear();
    unwind::walk(|address| {
        trace.push(address);
        trace.len() < MAX_FRAMES
    });
    trace.len() as i32
}

#[unsafe(no_mangle)]
extern "C" fn scalade_copy_trace(mut addresses: Array<usize>) {
    addresses.fill_from(&thread::current().trace);
}

/// The frames of a call, innermost first.
fn frames(unit: &CodeUnit, call: usize) -> impl Iterator<Item = Frame> {
    let ranges = unsafe { core::slice::from_raw_parts(unit.ranges, unit.range_count) };
    let before = ranges.partition_point(|range| unit.start + range.offset as usize <= call);
    let frame = |index: u32| (index != 0).then(|| unsafe { *unit.frames.add(index as usize) });
    core::iter::successors(ranges[..before].last().and_then(|range| frame(range.frame)), move |inner| {
        frame(inner.caller)
    })
}

#[unsafe(no_mangle)]
extern "C" fn scalade_describe_frame(address: usize, depth: i32, mut facts: Array<usize>) -> bool {
    let map = unsafe { &CODE_MAP };
    let units = unsafe { core::slice::from_raw_parts(map.units, map.unit_count) };
    let found = units.iter().find_map(|unit| Some((unit, frames(unit, address - 1).nth(depth as usize)?)));
    let Some((unit, frame)) = found else { return false };
    let names = unsafe { *unit.methods.add(frame.method as usize) };
    let [class, method, file] = names.map(|text| map.texts as usize + text as usize);
    facts.fill_from(&[class, method, file, frame.line as usize]);
    true
}
