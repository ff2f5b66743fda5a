//! Writes the direct code.

use lexgen_core::RuleId;
use lexgen_core::byte_set::ByteSet;
use lexgen_core::tables::row;
use lexgen_engine::{BOM, Neighbour};
use proc_macro2::{Literal, Span, TokenStream};
use quote::quote;
use syn::Lifetime;

use super::layout::{Shape, Unit};
use super::plan::{Edge, Exit, Node, Plan, Wide};
use super::winners::Winners;
use super::{byte_tests, runs};
use crate::expand::Statics;

/// With more edges than this, a state jumps through a table.
const MAX_COMPARED_EDGES: usize = 3;

/// The body of the function that holds every state.
pub(super) fn body(plan: &Plan, units: &[Unit], winners: &Winners<'_>, statics: &mut Statics) -> TokenStream {
    let states =
        Writer { plan, winners, statics, routes: vec![None; plan.nodes.len()] }.sequence(units, Writer::choose_entry);
    let each: Vec<_> = plan.default_entries().into_iter().flatten().map(|entry| blanks(plan, entry, winners)).collect();
    let space =
        each.first().copied().flatten().filter(|_| each.iter().all(|blanks| *blanks == each[0])).map(|blanks| {
            let modes = number(plan.modes);
            let is_default = match plan.modes {
                modes if modes == plan.entries.len() => quote!(hints.mode == 0 &&),
                1 => quote!(),
                _ => quote!(hints.mode.is_multiple_of(#modes) &&),
            };
            let pass = if blanks.contains(b'\n') { quote!(past_space_or_line) } else { quote!(past_space) };
            quote!(if #is_default !hints.reports_skips {
                at = __lexgen::#pass(input, at);
            })
        });
    quote! {
        'token: loop {
            #space
            let start = at;
            let (mut mark, mut head) = (at, 0);
            let rule = 'found: {
                'engine: { #states }
                __lexgen::rarely();
                __lexgen::Found::ENGINE
            };
            *token_start = start;
            return (rule, at);
        }
    }
}

/// The bytes that can be passed one by one before a token at `entry`, if a space is one.
fn blanks(plan: &Plan, entry: &Node, winners: &Winners<'_>) -> Option<ByteSet> {
    let Some(edge @ Edge::To { node, .. }) = entry.edge_on(b' ') else {
        return None;
    };
    let (own, blank) = (entry.bytes.iter().find(|arm| arm.1 == edge)?.0, &plan.nodes[node]);
    // Whatever goes on with the skip must also begin one.
    let wide_agrees = match (&blank.wide, &entry.wide) {
        (Wide::None, _) => true,
        (Wide::ByClass(arms), Wide::ByClass(starts)) => arms.iter().all(|arm| arm.1 == edge && starts.contains(arm)),
        _ => false,
    };
    let passes = matches!(blank.exit, Exit::Accept(rule) if winners.is_plain_skip(rule) && !winners.is_host(rule));
    (passes && blank.bytes.is_empty() && own.union(blank.run) == own && wide_agrees).then_some(own)
}

/// How the code reaches a node from where it is being written.
#[derive(Clone)]
enum Route<'a> {
    Inline(&'a Unit),
    Jump(TokenStream),
}

struct Writer<'a> {
    winners: &'a Winners<'a>,
    plan: &'a Plan,
    statics: &'a mut Statics,
    routes: Vec<Option<Route<'a>>>,
}

fn label(kind: &str, node: usize) -> Lifetime {
    Lifetime::new(&format!("'{kind}{node}"), Span::call_site())
}

fn number(value: usize) -> Literal {
    Literal::usize_unsuffixed(value)
}

/// `jump`, which leads to a loop with these `heads`, made to reach `head`.
fn to_head(heads: &[usize], head: usize, jump: TokenStream) -> TokenStream {
    let head = number(head);
    if heads.len() == 1 { quote!(#jump;) } else { quote!(head = #head; #jump;) }
}

impl<'a> Writer<'a> {
    /// `first`, and then `units`, each after a block that a jump to it breaks out of.
    fn sequence(&mut self, units: &'a [Unit], first: impl FnOnce(&mut Self) -> TokenStream) -> TokenStream {
        for unit in units {
            let block = label("state", unit.heads[0]);
            for &head in &unit.heads {
                self.routes[head] = Some(if unit.inline {
                    Route::Inline(unit)
                } else {
                    Route::Jump(to_head(&unit.heads, head, quote!(break #block)))
                });
            }
        }
        let mut code = first(self);
        for unit in units.iter().filter(|unit| !unit.inline) {
            let (block, body) = (label("state", unit.heads[0]), self.unit(unit));
            code = quote!(#block: { #code } #body);
        }
        code
    }

    fn unit(&mut self, unit: &'a Unit) -> TokenStream {
        let Shape::Loop(body) = &unit.shape else {
            return self.node(&self.plan.nodes[unit.heads[0]]);
        };
        let cycle = label("cycle", unit.heads[0]);
        let body = self.sequence(body, |this| {
            // From here on an edge to a head goes round again.
            let mut reroute = |head: usize| {
                this.routes[head].replace(Route::Jump(to_head(&unit.heads, head, quote!(continue #cycle))))
            };
            let routes: Vec<_> = unit.heads.iter().map(|&head| reroute(head)).collect();
            let mut arms: Vec<_> = routes.into_iter().map(|route| this.follow(route)).collect();
            let (last, numbers) = (arms.pop(), unit.heads.iter().copied().map(number));
            if arms.is_empty() {
                quote!(#last)
            } else {
                quote!(match head { #(#numbers => { #arms })* _ => { #last } })
            }
        });
        quote!(#cycle: loop { #body })
    }

    fn follow(&mut self, route: Option<Route<'a>>) -> TokenStream {
        match route {
            Some(Route::Inline(unit)) => self.unit(unit),
            Some(Route::Jump(jump)) => jump,
            None => quote!(break 'engine;),
        }
    }

    fn choose_entry(&mut self) -> TokenStream {
        let go = |this: &mut Self, entry: Option<usize>| this.follow(entry.and_then(|node| this.routes[node].clone()));
        let entries = &self.plan.entries;
        if entries.iter().flatten().all(|entry| *entry == entries[0][0]) {
            return go(self, entries[0][0]);
        }
        let arms = entries.iter().enumerate().map(|(mode, entries)| {
            let mode = number(mode);
            if entries.iter().all(|entry| *entry == entries[0]) {
                let jump = go(self, entries[0]);
                return quote!(#mode => { #jump });
            }
            // Only `\A` looks behind, and it holds no later than after a byte-order mark.
            if entries[1..].iter().all(|entry| *entry == entries[1]) {
                let (first, later) = (go(self, entries[0]), go(self, entries[1]));
                let (mark, edge) = (number(BOM.len()), number(Neighbour::Edge as usize));
                let is_first = quote!(at <= #mark && LEXGEN_TABLES.before(input, at) as __lexgen::u8 == #edge);
                return quote!(#mode => { if #is_first { #first } else { #later } });
            }
            let (kinds, jumps) = ((0..entries.len()).map(number), entries.iter().map(|&entry| go(self, entry)));
            quote!(#mode => match LEXGEN_TABLES.before(input, at) as __lexgen::u8 { #(#kinds => { #jumps })* _ => break 'engine },)
        });
        quote!(match hints.mode { #(#arms)* _ => break 'engine })
    }

    fn node(&mut self, node: &Node) -> TokenStream {
        let run = runs::of(node, self.plan, self.statics);
        let exit = self.exit(node);
        let cut_off = (node.exit != Exit::Engine).then(|| {
            quote!(if hints.partial {
                break 'engine;
            })
        });
        if node.edges().next().is_none() {
            let at_end = run.as_ref().and(cut_off).map(|_| {
                quote!(if hints.partial && at == input.len() {
                    break 'engine;
                })
            });
            return quote!(#run #at_end #exit);
        }

        let by_table = node.bytes.len() > MAX_COMPARED_EDGES;
        let patterns: Vec<_> = node
            .bytes
            .iter()
            .map(|&(set, _)| if by_table { byte_tests::value_pattern(set) } else { byte_tests::range_pattern(set) })
            .collect();
        let edges: Vec<_> = node.bytes.iter().map(|&(_, edge)| self.edge(edge, quote!(1))).collect();
        let wide = match &node.wide {
            Wide::None => None,
            Wide::Any(edge) => Some(self.edge(*edge, quote!(__lexgen::char_width(byte)))),
            Wide::ByClass(arms) => {
                let arms = arms.iter().map(|(classes, edge)| {
                    let (classes, edge) =
                        (classes.iter().map(|class| number(class.index())), self.edge(*edge, quote!(width)));
                    quote!(#(#classes)|* => { #edge })
                });
                // Inline only in the loop of a name, which is where such characters come in numbers.
                let read = match node.stays_on_wide() && node.run.len() > 26 {
                    true => quote!(LEXGEN_TABLES.alphabet.read_wide(input, at)),
                    false => quote!(__lexgen::read_wide(&LEXGEN_TABLES.alphabet, input, at)),
                };
                Some(quote! {
                    let (class, width) = #read;
                    match class { #(#arms)* _ => {} }
                })
            }
        };
        let wide = wide.map(|wide| quote!(0x80.. => { #wide }));
        let at_end = cut_off.map(|check| quote!(else #check));
        quote! {
            #run
            if at < input.len() {
                let byte = input[at];
                match byte { #(#patterns => { #edges })* #wide _ => {} }
            } #at_end
            #exit
        }
    }

    fn edge(&mut self, edge: Edge, width: TokenStream) -> TokenStream {
        let Edge::To { node, marks, checks_memo } = edge else {
            return quote!(break 'engine;);
        };
        let mark = marks.then(|| quote!(mark = at;));
        let check = checks_memo.then(|| {
            quote!(if at < hints.horizon {
                break 'engine;
            })
        });
        let jump = self.follow(self.routes[node].clone());
        quote!(#check #mark at += #width; #jump)
    }

    fn exit(&self, node: &Node) -> TokenStream {
        match node.exit {
            Exit::Accept(rule) => self.accept(rule),
            Exit::BackUp(rule) => {
                let accept = self.accept(rule);
                quote!(at = __lexgen::back_up(at, mark); #accept)
            }
            Exit::Choose => {
                let state = number(row(node.state));
                quote!(break 'found __lexgen::choose(&LEXGEN_TABLES, #state, input, start..at, hints);)
            }
            Exit::Engine => quote!(break 'engine;),
        }
    }

    fn accept(&self, rule: RuleId) -> TokenStream {
        let (own, found) = (number(rule.index()), self.winners.lookup(rule, &quote!(input, start, at)));
        match (self.winners.is_plain_skip(rule), self.winners.is_host(rule)) {
            (false, _) => quote!(break 'found #found;),
            (true, false) => quote!(if hints.reports_skips { break 'found #own; } continue 'token;),
            (true, true) => {
                quote!(match #found { #own if !hints.reports_skips => continue 'token, rule => break 'found rule })
            }
        }
    }
}
