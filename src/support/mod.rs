//! Small general tools that several stages use, and that know nothing of SLS.

pub mod grouped;
pub mod sink;
pub mod sort;
pub mod threads;
