//! Brings an element's children in line with new markup by changing only what differs. What stays
//! keeps its focus, its hover, its scroll position and a drag that is under way.

use std::iter::successors;

use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement, HtmlInputElement, HtmlTemplateElement, Node};

use super::dom;

pub fn children(element: &Element, markup: &str) {
    let template: HtmlTemplateElement = dom::create("template");
    template.set_inner_html(markup);
    let focused = dom::document().active_element();
    let part = focused
        .as_ref()
        .and_then(|focused| focused.parent_element()?.closest("[tabindex]").ok()?);
    patch_children(element, &template.content());
    // A keyboard user whose button has gone stays in that part of the page.
    if focused.is_some_and(|focused| !focused.is_connected())
        && let Some(part) = part
    {
        dom::focus(part.unchecked_ref::<HtmlElement>());
    }
}

/// Has each input show what its markup says, whatever the user has done to it since.
pub fn sync_inputs() {
    // A text area has the same `value` as an input, but no attribute for it.
    for field in dom::select_all::<HtmlInputElement>("[data-value]") {
        let wanted = field.get_attribute("data-value").unwrap_or_default();
        if field.value() != wanted {
            field.set_value(&wanted);
        }
    }
    for input in dom::select_all::<HtmlInputElement>(
        "input:is([data-key], [data-do], [data-edit], [data-slider])",
    ) {
        if input.checked() != input.default_checked() {
            input.set_checked(input.default_checked());
        }
        if input.has_attribute("value") && input.value() != input.default_value() {
            input.set_value(&input.default_value());
        }
    }
}

fn element(node: &Node) -> Option<&Element> {
    (node.node_type() == Node::ELEMENT_NODE).then(|| node.unchecked_ref())
}

fn id(node: &Node) -> Option<String> {
    element(node)?.get_attribute("id")
}

/// An element with an id is matched with its namesake, and any other node with the one in its place.
fn patch_children(parent: &Node, wanted: &Node) {
    let mut cursor = parent.first_child();
    for new in successors(wanted.first_child(), Node::next_sibling).collect::<Vec<_>>() {
        if let Some(same) = cursor.take_if(|old| old.is_equal_node(Some(&new))) {
            cursor = same.next_sibling();
            continue;
        }
        let key = id(&new);
        let mut candidates = successors(cursor.clone(), Node::next_sibling);
        let old =
            if key.is_some() { candidates.find(|old| id(old) == key) } else { candidates.next() };
        match old.filter(|old| id(old) == key) {
            Some(old) => {
                remove_from(parent, cursor, Some(&old));
                cursor = old.next_sibling();
                patch(parent, &old, &new);
            }
            None => drop(parent.insert_before(&new, cursor.as_ref())),
        }
    }
    remove_from(parent, cursor, None);
}

fn remove_from(parent: &Node, mut next: Option<Node>, end: Option<&Node>) {
    while let Some(node) = next.filter(|node| Some(node) != end) {
        next = node.next_sibling();
        let _ = parent.remove_child(&node);
    }
}

fn patch(parent: &Node, old: &Node, new: &Node) {
    match (element(old), element(new)) {
        _ if old.node_name() != new.node_name() => drop(parent.replace_child(new, old)),
        // What stays hidden has nothing to keep.
        (Some(old), Some(new)) if old.has_attribute("hidden") && new.has_attribute("hidden") => {
            let _ = parent.replace_child(new, old);
        }
        (Some(old), Some(new)) => {
            patch_attributes(old, new);
            patch_children(old, new);
        }
        _ => old.set_node_value(new.node_value().as_deref()),
    }
}

fn patch_attributes(old: &Element, new: &Element) {
    // The browser compares far sooner than the names and values can be fetched.
    if old.clone_node().is_ok_and(|bare| bare.is_equal_node(new.clone_node().ok().as_ref())) {
        return;
    }
    let names = old.get_attribute_names().concat(&new.get_attribute_names());
    // Whether a `<details>` is open is the user's affair.
    for name in names.iter().filter_map(|name| name.as_string()).filter(|name| name != "open") {
        dom::set_optional(old, &name, new.get_attribute(&name).as_deref());
    }
}
