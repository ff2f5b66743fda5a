//! An order of the nodes in which every edge is a `break` or a `continue`.
//!
//! The strongly connected components, in topological order, need only forward jumps between them.
//! Each becomes a loop, and with the edges to its heads taken out its inside is laid out the same
//! way. Only a loop with several heads needs a variable to say which one is meant.

use super::plan::Plan;

/// How many states may be written inside one another.
const MAX_INLINE_DEPTH: usize = 10;

pub(super) struct Unit {
    /// The nodes at which it is entered.
    pub heads: Vec<usize>,
    pub shape: Shape,
    /// Whether one place leads to it, so that it can be written there.
    pub inline: bool,
}

pub(super) enum Shape {
    Node,
    Loop(Vec<Unit>),
}

pub(super) fn arrange(plan: &Plan) -> Vec<Unit> {
    let successors: Vec<Vec<usize>> = plan.nodes.iter().map(|node| node.successors().collect()).collect();
    let mut predecessors = vec![Vec::new(); successors.len()];
    for (from, targets) in successors.iter().enumerate() {
        targets.iter().for_each(|&to| predecessors[to].push(from));
    }
    let lone_entry = plan.entries.iter().flatten().all(|entry| *entry == Some(0));
    let depths = vec![0; successors.len()];
    Graph { successors, predecessors, lone_entry, depths }.arrange(&(0..plan.nodes.len()).collect::<Vec<_>>(), &[])
}

struct Graph {
    successors: Vec<Vec<usize>>,
    predecessors: Vec<Vec<usize>>,
    lone_entry: bool,
    /// How many inline units each node stands in.
    depths: Vec<usize>,
}

impl Graph {
    /// Lays out `members`, without the edges into `heads`. The plan's limit on nodes bounds the recursion.
    fn arrange(&mut self, members: &[usize], outer_heads: &[usize]) -> Vec<Unit> {
        let mut units = Vec::new();
        for component in self.components(members, outer_heads) {
            let entering =
                component.iter().flat_map(|&node| self.predecessors[node].iter().map(move |&from| (from, node)));
            let entering: Vec<_> = entering.filter(|(from, _)| component.binary_search(from).is_err()).collect();
            let first = component[0];
            let (inline, depth) = match entering[..] {
                _ if outer_heads.contains(&first) => (true, self.depths[first]),
                [] => (self.lone_entry, 0),
                [(from, _)] if self.depths[from] < MAX_INLINE_DEPTH => (true, self.depths[from] + 1),
                _ => (false, 0),
            };
            component.iter().for_each(|&node| self.depths[node] = depth);
            let is_loop =
                component.len() > 1 || (!outer_heads.contains(&first) && self.successors[first].contains(&first));
            let mut heads: Vec<_> =
                if is_loop { entering.iter().map(|&(_, node)| node).collect() } else { vec![first] };
            heads.dedup();
            let shape = if is_loop { Shape::Loop(self.arrange(&component, &heads)) } else { Shape::Node };
            units.push(Unit { heads, shape, inline });
        }
        units
    }

    /// Kosaraju's algorithm, which finds the components in topological order.
    fn components(&self, members: &[usize], heads: &[usize]) -> Vec<Vec<usize>> {
        let mut fresh = vec![false; self.successors.len()];
        members.iter().for_each(|&node| fresh[node] = true);
        let mut unplaced = fresh.clone();
        let mut finished = Vec::new();
        for &root in members.iter().rev() {
            let mut path: Vec<_> = std::mem::take(&mut fresh[root]).then_some((root, 0)).into_iter().collect();
            while let Some((node, done)) = path.pop() {
                let Some(&next) = self.successors[node].get(done) else {
                    finished.push(node);
                    continue;
                };
                path.push((node, done + 1));
                path.extend((!heads.contains(&next) && std::mem::take(&mut fresh[next])).then_some((next, 0)));
            }
        }

        let mut components = Vec::new();
        for &root in finished.iter().rev() {
            let mut component = Vec::new();
            let mut work = vec![root];
            while let Some(node) = work.pop() {
                if std::mem::take(&mut unplaced[node]) {
                    component.push(node);
                    work.extend(self.predecessors[node].iter().filter(|_| !heads.contains(&node)));
                }
            }
            component.sort_unstable();
            components.extend((!component.is_empty()).then_some(component));
        }
        components
    }
}
