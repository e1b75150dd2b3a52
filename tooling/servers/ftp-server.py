"""Serves a folder over FTP on loopback and prints the port, then each command as it arrives."""

import argparse
import logging
import socket

from pyftpdlib.authorizers import DummyAuthorizer
from pyftpdlib.handlers import FTPHandler, TLS_FTPHandler
from pyftpdlib.servers import FTPServer

parser = argparse.ArgumentParser(description=__doc__)
parser.add_argument("folder")
parser.add_argument("--tls", nargs=2, metavar=("CERT", "KEY"), help="require AUTH TLS")
parser.add_argument("--implicit", action="store_true", help="with --tls, encrypt from the first byte")
parser.add_argument("--without", nargs="*", default=[], help="commands to refuse as unknown")
parser.add_argument("--cut", type=int, help="end the first transfer after this many bytes, as if whole")
parser.add_argument(
    "--block-epsv",
    choices=["refuse", "ignore", "hang-up"],
    help="have the port that EPSV names refuse or ignore connections, or hang up on the command",
)
args = parser.parse_args()
Base = TLS_FTPHandler if args.tls else FTPHandler


class Handler(Base):
    authorizer = DummyAuthorizer()
    auth_failed_timeout = 0
    proto_cmds = {name: spec for name, spec in Base.proto_cmds.items() if name not in args.without}

    def handle(self):
        if args.implicit:
            self.secure_connection(self.ssl_context)
        else:
            super().handle()

    def handle_ssl_established(self):
        if args.implicit:
            super().handle()

    def process_command(self, command, *rest, **options):
        print(command, *rest, flush=True)
        super().process_command(command, *rest, **options)

    def ftp_EPSV(self, line):
        if args.block_epsv is None:
            return super().ftp_EPSV(line)
        if args.block_epsv == "hang-up":
            return self.close()
        self.blocked = socket.socket()
        self.blocked.bind(("127.0.0.1", 0))
        if args.block_epsv == "ignore":
            # Linux drops further packets once the backlog is full, as a firewall does.
            self.blocked.listen(0)
            self.filler = socket.create_connection(self.blocked.getsockname())
        self.respond(f"229 Entering extended passive mode (|||{self.blocked.getsockname()[1]}|).")

    def ftp_RETR(self, path):
        if args.cut is None:
            return super().ftp_RETR(path)
        with open(path, "rb") as file:
            self.push_dtp_data(file.read(args.cut), cmd="RETR")
        args.cut = None


Handler.authorizer.add_anonymous(args.folder)
Handler.authorizer.add_user("me", "p@ss", args.folder)
if args.tls:
    Handler.certfile, Handler.keyfile = args.tls
    Handler.tls_control_required = Handler.tls_data_required = True

logging.basicConfig(level=logging.ERROR)
server = FTPServer(("127.0.0.1", 0), Handler)
print(server.address[1], flush=True)
server.serve_forever()
