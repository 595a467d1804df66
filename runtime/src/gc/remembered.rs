//! The objects from which a collection starts although no stack refers to them.

use super::mark::{LOOKAHEAD, Traced, Tracer};
use super::space::Tables;
use crate::machine;
use crate::object::Object;
use alloc::vec::Vec;
use core::sync::atomic::Ordering;
use scalade_abi::{CARD_SHIFT, flag};

pub struct Remembered {
    /// The old and static objects in which references were stored since the last collection.
    pub written: Vec<Object>,
    /// The static objects that hold references.
    pub statics: Vec<Object>,
    /// The large arrays of references, from the oldest on.
    pub carded_arrays: Vec<Object>,
}

impl Remembered {
    pub const NONE: Remembered = Remembered { written: Vec::new(), statics: Vec::new(), carded_arrays: Vec::new() };

    pub fn trace(&mut self, mut tracer: impl Tracer, tables: Tables, roots: &[Object], full: bool) -> Traced {
        // A young array is scanned whole, if it is alive.
        let old_arrays = self.carded_arrays.iter().take_while(|array| tables.is_marked(array.address())).count();
        roots.iter().for_each(|&root| tracer.root(root));
        let mut work = 0;
        for &array in &self.carded_arrays[..old_arrays] {
            tracer.scan_cards(tables.cards, array);
            // Passing over a clean card costs a fraction of tracing a byte.
            work += (array.size() >> CARD_SHIFT) / 8;
        }
        let mut ahead = self.written.iter().skip(LOOKAHEAD);
        for &object in &self.written {
            ahead.next().inspect(|later| machine::prefetch(later.address()));
            let is_static = !tables.contains(object.address());
            if is_static && object.flags().fetch_or(flag::ROOTED, Ordering::Relaxed) & flag::ROOTED == 0 {
                self.statics.push(object);
            }
            if !full {
                tracer.scan(object);
                work += object.size();
            }
        }
        self.written.clear();
        if full {
            self.statics.iter().for_each(|&object| tracer.scan(object));
        }
        let traced = tracer.drain();
        Traced { work: traced.work + work, ..traced }
    }
}
