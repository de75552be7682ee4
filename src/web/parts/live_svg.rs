//! Updates an SVG element on the page to match a tree of nodes.
//!
//! Yew's virtual DOM is not used here. It hashes every attribute, which takes most of a frame at
//! 300 cars.

use std::rc::Rc;

use gloo::utils::document;
use wasm_bindgen::intern;
use web_sys::Element;
use yew::prelude::*;

use crate::scene::svg::{NAMESPACE, Node};

#[derive(Properties)]
pub(crate) struct LiveSvgProps {
    pub root: Rc<Node>,
}

impl PartialEq for LiveSvgProps {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.root, &other.root)
    }
}

#[component]
pub(crate) fn LiveSvg(LiveSvgProps { root }: &LiveSvgProps) -> Html {
    let shown = use_mut_ref(|| {
        (
            Rc::new(Node::new(root.tag)),
            Mounted::create(&Node::new(root.tag)),
        )
    });
    let (node, mounted) = &mut *shown.borrow_mut();
    mounted.update(node, root);
    *node = Rc::clone(root);
    Html::VRef(mounted.element.clone().into())
}

struct Mounted {
    element: Element,
    children: Vec<Mounted>,
}

impl Mounted {
    fn create(node: &Node) -> Self {
        let element = document()
            .create_element_ns(Some(intern(NAMESPACE)), intern(node.tag))
            .expect("the browser can make SVG elements");
        let mut mounted = Self {
            element,
            children: Vec::new(),
        };
        mounted.update(&Node::new(node.tag), node);
        mounted
    }

    fn update(&mut self, old: &Node, new: &Node) {
        if old.tag != new.tag {
            let replacement = Self::create(new);
            let _ = self.element.replace_with_with_node_1(&replacement.element);
            *self = replacement;
            return;
        }
        if old.attributes != new.attributes {
            self.update_attributes(old, new);
        }
        if old.text != new.text {
            // The text node is reused, because a new one would make the browser recompute the
            // style.
            match (self.element.first_child(), &new.text) {
                (Some(node), Some(text)) if old.text.is_some() => node.set_node_value(Some(text)),
                _ => self.element.set_text_content(new.text.as_deref()),
            }
        }
        if std::ptr::eq::<[Node]>(&raw const *old.children, &raw const *new.children) {
            return;
        }
        let old_keys = old.children.iter().map(|child| child.key);
        let new_keys = new.children.iter().map(|child| child.key);
        if old_keys.eq(new_keys) {
            let pairs = old.children.iter().zip(new.children.iter());
            for (mounted, (old, new)) in self.children.iter_mut().zip(pairs) {
                mounted.update(old, new);
            }
        } else {
            self.update_children(old, new);
        }
    }

    /// Pairs old and new children by key. Children with the same key are paired in order.
    fn update_children(&mut self, old: &Node, new: &Node) {
        let mounted = std::mem::replace(&mut self.children, Vec::with_capacity(new.children.len()));
        let mut earlier = mounted.into_iter().zip(old.children.iter()).peekable();
        for new in new.children.iter() {
            while let Some((gone, _)) = earlier.next_if(|(_, old)| old.key < new.key) {
                gone.element.remove();
            }
            if let Some((mut kept, old)) = earlier.next_if(|(_, old)| old.key == new.key) {
                kept.update(old, new);
                self.children.push(kept);
            } else {
                let added = Self::create(new);
                let _ = self.element.insert_before(
                    &added.element,
                    earlier.peek().map(|(next, _)| &*next.element),
                );
                self.children.push(added);
            }
        }
        earlier.for_each(|(gone, _)| gone.element.remove());
    }

    fn update_attributes(&self, old: &Node, new: &Node) {
        for (name, _) in &old.attributes {
            if new.attributes.iter().all(|(other, _)| other != name) {
                let _ = self.element.remove_attribute(name);
            }
        }
        for attribute @ (name, value) in &new.attributes {
            if !old.attributes.contains(attribute) {
                let _ = self.element.set_attribute(intern(name), value);
            }
        }
    }
}
