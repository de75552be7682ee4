//! Homework that marks itself.
