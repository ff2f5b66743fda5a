//! A graph as a picture.

use unicode_width::UnicodeWidthStr;

use super::layout::{self, Link, Point, Size};
use super::{Graph, Node, markup};
use crate::views::labels::abridged;

/// A graph that [fits](Graph::fits) this size is laid out in a few seconds.
pub const LARGEST: usize = 1000;

/// Characters shown of a text. Its tooltip has the rest.
const WIDEST_TEXT: usize = 32;

const CHARACTER_WIDTH: f64 = 7.3;
const LINE_HEIGHT: f64 = 14.0;
const LOOP_HEIGHT: f64 = 22.0;
const MARGIN: f64 = 8.0;

/// Nodes carry `data-state`, and edges `data-edge="from to"`, for a page that lights them up.
pub fn draw(graph: &Graph) -> String {
    let mut loops = vec![None; graph.nodes.len()];
    for edge in graph.edges.iter().filter(|edge| edge.from == edge.to) {
        loops[edge.from] =
            Some(loops[edge.from].take().map_or(edge.label.clone(), |other| format!("{other}, {}", edge.label)));
    }
    // The start arrows come from boxes of their own, listed first so that cycles are broken from there.
    let offset = graph.starts.len();
    let nodes = graph.nodes.iter().zip(&loops);
    let boxes: Vec<_> = (graph.starts.iter().map(|_| (1.0, 1.0)))
        .chain(nodes.clone().map(|(node, own_loop)| room(node, own_loop.as_deref())))
        .collect();
    let starts = graph.starts.iter().enumerate().map(|(index, (label, to))| (index, offset + to, label));
    let edges = graph.edges.iter().filter(|edge| edge.from != edge.to);
    let arrows: Vec<_> = starts.chain(edges.map(|edge| (offset + edge.from, offset + edge.to, &edge.label))).collect();
    let link =
        |&(from, to, label): &(usize, usize, &String)| Link { from, to, label: (width(label), 2.0 * LINE_HEIGHT) };
    let (centres, routes) = layout::arrange(&boxes, &arrows.iter().map(link).collect::<Vec<_>>());

    let mut canvas = Canvas::default();
    let reach = |index: usize| index.checked_sub(offset).map_or(0.0, |node| radius(&graph.nodes[node]));
    for (&(from, to, label), route) in arrows.iter().zip(routes) {
        let source = from.checked_sub(offset).map_or("start".to_owned(), |node| node.to_string());
        canvas.open(&format!("class=\"edge\" data-edge=\"{source} {}\"", to - offset));
        let first = towards(centres[from], route.bends[0], reach(from));
        let last = towards(centres[to], route.bends[route.bends.len() - 1], reach(to) + 1.0);
        canvas.arrow(&[&[first][..], &route.bends, &[last]].concat());
        canvas.text(label, (route.label.0, route.label.1 - 5.0));
        canvas.close();
    }
    for (index, (node, own_loop)) in nodes.enumerate() {
        canvas.node(index, node, own_loop.as_deref(), centres[offset + index]);
    }
    canvas.finish()
}

fn width(text: &str) -> f64 {
    abridged(text, WIDEST_TEXT).width() as f64 * CHARACTER_WIDTH
}

fn radius(node: &Node) -> f64 {
    (width(&node.name) / 2.0 + 8.0).max(16.0)
}

/// A box around a node's centre that holds its loop above and its caption below.
fn room(node: &Node, own_loop: Option<&str>) -> Size {
    let beyond = match own_loop {
        Some(_) => LOOP_HEIGHT + LINE_HEIGHT,
        None if node.caption.is_empty() => 0.0,
        None => LINE_HEIGHT,
    };
    let widest = width(&node.caption).max(own_loop.map_or(0.0, width));
    (widest.max(2.0 * radius(node)), 2.0 * (radius(node) + beyond))
}

/// The point that lies `distance` from `from` on the way to `to`.
fn towards(from: Point, to: Point, distance: f64) -> Point {
    let share = distance / (to.0 - from.0).hypot(to.1 - from.1).max(1.0);
    (from.0 + (to.0 - from.0) * share, from.1 + (to.1 - from.1) * share)
}

fn pair((x, y): Point) -> String {
    format!("{x:.1},{y:.1}")
}

#[derive(Default)]
struct Canvas {
    body: String,
    /// Points that the picture must hold.
    extent: Vec<Point>,
}

impl Canvas {
    fn open(&mut self, attributes: &str) {
        self.body += &format!("<g {attributes}>");
    }

    fn close(&mut self) {
        self.body += "</g>\n";
    }

    fn text(&mut self, text: &str, (x, y): Point) {
        if text.is_empty() {
            return;
        }
        let shown = abridged(text, WIDEST_TEXT);
        let tooltip = if shown == text { String::new() } else { format!("<title>{}</title>", markup(text)) };
        // A white rim keeps it legible where a line passes behind it.
        let rim = r#"stroke="white" stroke-width="3" stroke-linejoin="round" paint-order="stroke""#;
        self.body += &format!("<text x=\"{x:.1}\" y=\"{y:.1}\" {rim}>{}{tooltip}</text>", markup(&shown));
        self.extent.extend([(x - width(text) / 2.0, y - LINE_HEIGHT), (x + width(text) / 2.0, y + 4.0)]);
    }

    /// A smooth line through `points`, which are at least three, that is level at each bend.
    fn arrow(&mut self, points: &[Point]) {
        let mut path = format!("M{}", pair(points[0]));
        let mut before = points[0];
        for (index, step) in points.windows(2).enumerate() {
            let (from, to) = (step[0], step[1]);
            let level = |point: Point| (from.0.midpoint(to.0), point.1);
            let straight = |point: Point, other: Point| towards(point, other, 6.0);
            before = if index + 2 == points.len() { straight(to, from) } else { level(to) };
            let after = if index == 0 { straight(from, to) } else { level(from) };
            path += &format!("C{} {} {}", pair(after), pair(before), pair(to));
        }
        self.extent.extend(points);
        self.stroke(&path, before, points[points.len() - 1]);
    }

    /// Draws `path`, and a head at `tip` that points away from `before`.
    fn stroke(&mut self, path: &str, before: Point, tip: Point) {
        let base = towards(tip, before, 8.0);
        let across = ((tip.1 - base.1) * 0.4, (base.0 - tip.0) * 0.4);
        let wings = [1.0, -1.0].map(|side| pair((base.0 + side * across.0, base.1 + side * across.1)));
        self.body += &format!("<path d=\"{path}\" fill=\"none\" stroke=\"currentColor\"/>");
        self.body += &format!("<polygon points=\"{} {}\"/>", pair(tip), wings.join(" "));
    }

    fn node(&mut self, index: usize, node: &Node, own_loop: Option<&str>, (x, y): Point) {
        let radius = radius(node);
        if let Some(label) = own_loop {
            let (rim, top) = (y - (radius * radius - 49.0).sqrt(), y - radius - LOOP_HEIGHT - 6.0);
            let [from, rising, falling, to] = [(x - 7.0, rim), (x - 20.0, top), (x + 20.0, top), (x + 7.0, rim)];
            self.open(&format!("class=\"edge\" data-edge=\"{index} {index}\""));
            self.stroke(&format!("M{}C{} {} {}", pair(from), pair(rising), pair(falling), pair(to)), falling, to);
            self.text(label, (x, y - radius - LOOP_HEIGHT - 3.0));
            self.extent.push((x, top));
            self.close();
        }
        self.open(&format!("class=\"state\" data-state=\"{index}\""));
        for radius in [radius].into_iter().chain(node.accepts.then_some(radius - 3.5)) {
            self.body += &format!(
                "<circle cx=\"{x:.1}\" cy=\"{y:.1}\" r=\"{radius:.1}\" fill=\"white\" stroke=\"currentColor\"/>"
            );
        }
        self.text(&node.name, (x, y + 4.0));
        self.text(&node.caption, (x, y + radius + LINE_HEIGHT - 1.0));
        self.extent.extend([(x - radius, y - radius), (x + radius, y + radius)]);
        self.close();
    }

    fn finish(self) -> String {
        let corner = |pick: fn(f64, f64) -> f64| {
            self.extent.iter().copied().reduce(|a, b| (pick(a.0, b.0), pick(a.1, b.1))).unwrap_or_default()
        };
        let (low, high) = (corner(f64::min), corner(f64::max));
        let (left, top) = (low.0 - MARGIN, low.1 - MARGIN);
        let (width, height) = (high.0 + MARGIN - left, high.1 + MARGIN - top);
        let size = format!("width=\"{width:.0}\" height=\"{height:.0}\"");
        format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" {size} viewBox=\"{left:.0} {top:.0} {width:.0} {height:.0}\" \
             font-family=\"monospace\" font-size=\"12\" text-anchor=\"middle\" color=\"#222\">\n\
             <rect x=\"{left:.0}\" y=\"{top:.0}\" {size} fill=\"white\"/>\n{}</svg>\n",
            self.body
        )
    }
}
