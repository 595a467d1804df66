//! Orders, predecessors and dominance. Exception edges count throughout.

use crate::{BlockId, Body};

/// The blocks that the entry reaches. Each comes after its dominators, and, but for loops, after its predecessors.
pub fn reverse_postorder(body: &Body) -> Vec<BlockId> {
    let mut seen = vec![false; body.blocks.len()];
    let mut order = Vec::with_capacity(body.blocks.len());
    // Taking the last successor first puts a branch's true side before its false side, and handlers last.
    let mut stack = vec![(BlockId::ENTRY, body.blocks[0].successors())];
    seen[0] = true;
    while let Some((block, successors)) = stack.last_mut() {
        match successors.next_back() {
            Some(next) if !std::mem::replace(&mut seen[next.index()], true) => {
                stack.push((next, body[next].successors()))
            }
            Some(_) => {}
            None => {
                order.push(*block);
                stack.pop();
            }
        }
    }
    order.reverse();
    order
}

/// For each block, the source of each edge that leads to it.
pub fn predecessors(body: &Body) -> Vec<Vec<BlockId>> {
    let mut predecessors = vec![Vec::new(); body.blocks.len()];
    for id in body.block_ids() {
        for successor in body[id].successors() {
            predecessors[successor.index()].push(id);
        }
    }
    predecessors
}

/// For each block, the number of edges that lead to it.
pub fn predecessor_counts(body: &Body) -> Vec<u32> {
    let mut counts = vec![0; body.blocks.len()];
    for successor in body.blocks.iter().flat_map(|block| block.successors()) {
        counts[successor.index()] += 1;
    }
    counts
}

/// Half a block. A handler is entered from the head of the blocks that it protects, and so cannot see their tails.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub struct Point(u32);

impl Point {
    /// Where the parameters are defined.
    pub fn head(block: BlockId) -> Point {
        Point(block.0 * 2)
    }

    /// The instructions and the terminator.
    pub fn tail(block: BlockId) -> Point {
        Point(block.0 * 2 + 1)
    }

    pub fn block(self) -> BlockId {
        BlockId(self.0 / 2)
    }

    pub fn is_head(self) -> bool {
        self.0.is_multiple_of(2)
    }

    /// Below twice the number of blocks.
    pub fn index(self) -> usize {
        self.0 as usize
    }

    /// The end of the edge from `source` to `target` that lies in `source`.
    pub fn leaving(body: &Body, source: BlockId, target: BlockId) -> Point {
        if body[source].handler == Some(target) { Point::head(source) } else { Point::tail(source) }
    }
}

pub struct Dominators {
    /// The reachable blocks, in reverse postorder.
    pub order: Vec<BlockId>,
    /// The immediate dominator of each block's head; none for the entry and for unreachable blocks.
    parents: Vec<Option<Point>>,
    /// The descendants of a point are those whose start lies in its range.
    ranges: Vec<(u32, u32)>,
}

impl Dominators {
    /// The iterative algorithm of Cooper, Harvey and Kennedy.
    pub fn new(body: &Body) -> Dominators {
        let order = reverse_postorder(body);
        let mut rank = vec![0; body.blocks.len() * 2];
        for (position, &block) in order.iter().enumerate() {
            rank[Point::head(block).index()] = position * 2;
            rank[Point::tail(block).index()] = position * 2 + 1;
        }
        let mut tree = Dominators { order, parents: vec![None; body.blocks.len()], ranges: Vec::new() };
        let mut changed = true;
        while std::mem::take(&mut changed) {
            let mut loops = false;
            for &source in &tree.order {
                for target in body[source].successors().filter(|&target| target != BlockId::ENTRY) {
                    let mut a = Point::leaving(body, source, target);
                    let old = tree.parents[target.index()];
                    let mut b = old.unwrap_or(a);
                    loops |= rank[Point::head(target).index()] <= rank[a.index()];
                    while a != b {
                        let later = if rank[a.index()] > rank[b.index()] { &mut a } else { &mut b };
                        *later = tree.parent(*later).expect("only the entry has no dominator");
                    }
                    changed |= old.is_some_and(|old| old != a);
                    tree.parents[target.index()] = Some(a);
                }
            }
            changed &= loops;
        }
        tree.number();
        tree
    }

    fn number(&mut self) {
        let points = || self.order.iter().flat_map(|&block| [Point::head(block), Point::tail(block)]);
        let mut sizes = vec![1; self.parents.len() * 2];
        for point in points().rev() {
            if let Some(parent) = self.parent(point) {
                sizes[parent.index()] += sizes[point.index()];
            }
        }
        // The end of a range grows as the point's children are placed.
        let mut ranges = vec![(u32::MAX, 0); sizes.len()];
        for point in points() {
            let start = self.parent(point).map_or(0, |parent| {
                let end = &mut ranges[parent.index()].1;
                std::mem::replace(end, *end + sizes[point.index()])
            });
            ranges[point.index()] = (start, start + 1);
        }
        self.ranges = ranges;
    }

    /// The immediate dominator.
    pub fn parent(&self, point: Point) -> Option<Point> {
        if point.is_head() { self.parents[point.block().index()] } else { Some(Point::head(point.block())) }
    }

    /// The reachable points in preorder of the tree, with their depths. Each comes after its predecessors, but for loops.
    pub fn preorder(&self) -> Vec<(Point, usize)> {
        let mut steps = vec![(Point::head(BlockId::ENTRY), 0); self.order.len() * 2];
        let position = |point: Point| self.ranges[point.index()].0 as usize;
        for point in self.order.iter().flat_map(|&block| [Point::head(block), Point::tail(block)]) {
            steps[position(point)] = (point, self.parent(point).map_or(0, |parent| steps[position(parent)].1 + 1));
        }
        steps
    }

    /// A reachable point dominates itself.
    pub fn dominates(&self, above: Point, below: Point) -> bool {
        let (start, end) = self.ranges[above.index()];
        (start..end).contains(&self.ranges[below.index()].0)
    }

    pub fn is_reachable(&self, block: BlockId) -> bool {
        block == BlockId::ENTRY || self.parents[block.index()].is_some()
    }

    /// For each point, the blocks at whose heads its dominance ends.
    pub fn frontiers(&self, body: &Body) -> Vec<Vec<BlockId>> {
        let mut frontiers = vec![Vec::new(); self.parents.len() * 2];
        for (target, sources) in body.block_ids().zip(predecessors(body)) {
            for source in sources.into_iter().filter(|&source| self.is_reachable(source)) {
                let mut runner = Some(Point::leaving(body, source, target));
                while let Some(point) = runner.filter(|_| runner != self.parents[target.index()]) {
                    if frontiers[point.index()].last() == Some(&target) {
                        break;
                    }
                    frontiers[point.index()].push(target);
                    runner = self.parent(point);
                }
            }
        }
        frontiers
    }
}
