//! Rules to automata.
