"""Makes the given addresses drop every connection to a port without a word, by filling their backlogs."""
import socket
import sys

port = int(sys.argv[1])
held = []
for address in sys.argv[2:]:
    held.append(socket.create_server((address, port), backlog=0))
    held.append(socket.create_connection((address, port)))
print("ready", flush=True)
sys.stdin.read()
