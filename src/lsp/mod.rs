//! The language server: [`crate::ide`] behind the protocol, which no other module knows.

mod client;
mod document;
mod features;
mod host;
mod json;
mod queue;
mod server;
mod transport;
mod uri;

pub use host::{Host, Settings};
pub use server::serve;
