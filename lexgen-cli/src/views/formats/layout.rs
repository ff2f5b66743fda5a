//! Where the nodes and edges of a graph go, as dagre decides.

use dagre::graph::GraphOptions;
use dagre::layout::types::LabelPos;
use dagre::{EdgeLabel, LayoutOptions, NodeLabel, RankDir};

pub type Point = (f64, f64);

/// A width and a height.
pub type Size = (f64, f64);

/// An edge between two different boxes, with room for a label.
pub struct Link {
    pub from: usize,
    pub to: usize,
    pub label: Size,
}

pub struct Route {
    /// The points between its two boxes. There is at least one.
    pub bends: Vec<Point>,
    pub label: Point,
}

/// The centre of each box and the route of each link, from left to right.
pub fn arrange(boxes: &[Size], links: &[Link]) -> (Vec<Point>, Vec<Route>) {
    if boxes.is_empty() {
        return (Vec::new(), Vec::new());
    }
    let mut graph =
        dagre::graph::Graph::with_options(GraphOptions { directed: true, multigraph: true, compound: true });
    for (index, &(width, height)) in boxes.iter().enumerate() {
        graph.set_node(index.to_string(), Some(NodeLabel { width, height, ..NodeLabel::default() }));
    }
    for (index, &Link { from, to, label: (width, height) }) in links.iter().enumerate() {
        let label = EdgeLabel { width, height, labelpos: LabelPos::Center, ..EdgeLabel::default() };
        graph.set_edge(from.to_string(), to.to_string(), Some(label), Some(&index.to_string()));
    }
    let spacing = LayoutOptions { nodesep: 14.0, edgesep: 6.0, ranksep: 34.0, ..LayoutOptions::default() };
    dagre::layout(&mut graph, Some(LayoutOptions { rankdir: RankDir::LR, ..spacing }));

    let centre = |index: usize| graph.node(&index.to_string()).and_then(|node| node.x.zip(node.y)).unwrap_or_default();
    let centres: Vec<Point> = (0..boxes.len()).map(centre).collect();
    let route = |(index, link): (usize, &Link)| {
        let edge = graph.edge(&link.from.to_string(), &link.to.to_string(), Some(&index.to_string()));
        let (from, to) = (centres[link.from], centres[link.to]);
        let bends: Vec<_> = match edge.map(|edge| &edge.points[..]) {
            Some([_, inner @ .., _]) if !inner.is_empty() => inner.iter().map(|point| (point.x, point.y)).collect(),
            _ => vec![(from.0.midpoint(to.0), from.1.midpoint(to.1))],
        };
        Route { label: edge.and_then(|edge| edge.x.zip(edge.y)).unwrap_or(bends[bends.len() / 2]), bends }
    };
    let routes = links.iter().enumerate().map(route).collect();
    (centres, routes)
}
