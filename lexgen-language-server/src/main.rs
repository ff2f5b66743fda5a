//! A language server that colours Rust by semantic tokens. It speaks over its standard input and output.

mod colours;
#[path = "../../examples/lexers/rust.rs"]
mod rust;
mod server;

use std::error::Error;
use std::process::ExitCode;

use lsp_server::{Connection, Message};
use lsp_types::notification::{Exit, Notification};

use crate::server::Server;

fn main() -> Result<ExitCode, Box<dyn Error>> {
    let (connection, threads) = Connection::stdio();
    let (id, parameters) = connection.initialize_start()?;
    let (mut server, result) = Server::new(serde_json::from_value(parameters)?);
    connection.initialize_finish(id, serde_json::to_value(result)?)?;

    // The protocol asks for a failure unless `shutdown` came before `exit`.
    let mut status = ExitCode::FAILURE;
    for message in &connection.receiver {
        match message {
            Message::Request(request) if connection.handle_shutdown(&request)? => {
                status = ExitCode::SUCCESS;
                break;
            }
            Message::Request(request) => connection.sender.send(server.answer(request).into())?,
            Message::Notification(notification) if notification.method == Exit::METHOD => break,
            Message::Notification(notification) => {
                if let Err(error) = server.follow(notification) {
                    eprintln!("ignored a notification: {error}");
                }
            }
            Message::Response(_) => {}
        }
    }
    drop(connection);
    threads.join()?;
    Ok(status)
}
