//! A graph, as an edge list, DOT or Mermaid.

#[derive(Clone, Debug)]
pub struct Node {
    pub name: String,
    pub caption: String,
    pub accepts: bool,
}

#[derive(Clone, Debug)]
pub struct Edge {
    pub from: usize,
    pub to: usize,
    pub label: String,
}

/// Its texts hold no control characters. Edges are in the order of the nodes that they leave.
#[derive(Clone, Debug, Default)]
pub struct Graph {
    pub nodes: Vec<Node>,
    pub edges: Vec<Edge>,
    /// Arrows from nowhere, each with its label.
    pub starts: Vec<(String, usize)>,
}

impl Graph {
    /// Whether its nodes and edges are at most `size`, and its edges cross few columns on average.
    /// The time to lay it out, and the trouble of reading it, grow with both.
    pub fn fits(&self, size: usize) -> bool {
        self.nodes.len() + self.edges.len() <= size && self.columns_crossed() <= 4 * size
    }

    /// By all the edges together, if each node stands to the right of those that lead to it.
    fn columns_crossed(&self) -> usize {
        let mut targets = vec![Vec::new(); self.nodes.len()];
        self.edges.iter().for_each(|edge| targets[edge.from].push(edge.to));
        let (mut seen, mut finished) = (vec![false; targets.len()], Vec::new());
        let mut work: Vec<_> = (0..targets.len()).rev().map(|node| (node, false)).collect();
        while let Some((node, leaving)) = work.pop() {
            if leaving {
                finished.push(node);
            } else if !std::mem::replace(&mut seen[node], true) {
                work.push((node, true));
                work.extend(targets[node].iter().rev().map(|&to| (to, false)));
            }
        }
        // In reverse post-order, only the edges that close a cycle lead to a node that is placed.
        let (mut columns, mut placed) = (vec![0usize; targets.len()], vec![false; targets.len()]);
        for node in finished.into_iter().rev() {
            placed[node] = true;
            for &to in targets[node].iter().filter(|&&to| !placed[to]) {
                columns[to] = columns[to].max(columns[node] + 1);
            }
        }
        self.edges.iter().map(|edge| columns[edge.from].abs_diff(columns[edge.to])).sum()
    }

    /// A line for each node, such as `3 (Number): 0-9 → 3, . → 4`.
    pub fn edge_list(&self) -> String {
        let arrow = |label: &str, to: usize| format!("{label} → {}", self.nodes[to].name).trim_start().to_owned();
        let starts: Vec<_> = self.starts.iter().map(|(label, to)| arrow(label, *to)).collect();
        let mut lines = vec![format!("start: {}", starts.join(", "))];
        let mut edges = self.edges.iter().peekable();
        for (index, node) in self.nodes.iter().enumerate() {
            let own = std::iter::from_fn(|| edges.next_if(|edge| edge.from == index));
            let own: Vec<_> = own.map(|edge| arrow(&edge.label, edge.to)).collect();
            let caption = if node.caption.is_empty() { String::new() } else { format!(" ({})", node.caption) };
            lines.push(format!("{}{caption}: {}", node.name, own.join(", ")));
        }
        lines.iter().map(|line| format!("{}\n", line.trim_end())).collect()
    }

    pub fn dot(&self) -> String {
        // Graphviz reads HTML entities even in plain labels.
        let escape = |text: &str| text.replace('\\', r"\\").replace('"', "\\\"").replace('&', "&amp;");
        let mut lines = vec!["rankdir=LR".to_owned(), "node [shape=circle]".to_owned()];
        for (index, node) in self.nodes.iter().enumerate() {
            let caption = if node.caption.is_empty() { String::new() } else { format!("\\n{}", escape(&node.caption)) };
            let shape = if node.accepts { ", shape=doublecircle" } else { "" };
            lines.push(format!("{index} [label=\"{}{caption}\"{shape}]", escape(&node.name)));
        }
        for (index, (label, to)) in self.starts.iter().enumerate() {
            lines.push(format!("start{index} [shape=point, style=invis]"));
            lines.push(format!("start{index} -> {to} [label=\"{}\"]", escape(label)));
        }
        lines.extend(
            self.edges.iter().map(|edge| format!("{} -> {} [label=\"{}\"]", edge.from, edge.to, escape(&edge.label))),
        );
        format!("digraph automaton {{\n{}}}\n", lines.iter().map(|line| format!("    {line};\n")).collect::<String>())
    }

    pub fn mermaid(&self) -> String {
        let arrow =
            |label: &str| if label.is_empty() { "-->".to_owned() } else { format!("-->|\"{}\"|", entities(label)) };
        let mut lines = Vec::new();
        for (index, node) in self.nodes.iter().enumerate() {
            let caption =
                if node.caption.is_empty() { String::new() } else { format!("<br>{}", entities(&node.caption)) };
            let (open, close) = if node.accepts { ("(((", ")))") } else { ("((", "))") };
            lines.push(format!("s{index}{open}\"{}{caption}\"{close}", entities(&node.name)));
        }
        for (index, (label, to)) in self.starts.iter().enumerate() {
            lines.push(format!("start{index}[\" \"] {} s{to}", arrow(label)));
            lines.push(format!("style start{index} fill:none,stroke:none"));
        }
        lines.extend(self.edges.iter().map(|edge| format!("s{} {} s{}", edge.from, arrow(&edge.label), edge.to)));
        format!("flowchart LR\n{}", lines.iter().map(|line| format!("    {line}\n")).collect::<String>())
    }
}

/// Mermaid reads a label as Markdown and HTML, so most punctuation goes by its number.
fn entities(text: &str) -> String {
    let plain =
        |at: usize, c: char| !c.is_ascii_punctuation() || "[]{},=^/?".contains(c) || (at > 0 && "-+".contains(c));
    text.char_indices()
        .map(|(at, c)| if plain(at, c) { c.to_string() } else { format!("#{};", u32::from(c)) })
        .collect()
}
