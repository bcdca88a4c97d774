#!/usr/bin/env python3
"""A Debian mirror on loopback that serves the files of a folder, and prints its port.

Below /good it sends them as they are, below /corrupt with a byte changed, and below /cut it hangs
up half-way. Each request's path goes to standard error.

Usage: mirror.py FOLDER
"""
import http.server
import pathlib
import sys
import urllib.parse


class Mirror(http.server.BaseHTTPRequestHandler):
    def do_GET(self):
        _, manner, *place, name = urllib.parse.unquote(self.path).split("/")
        package = name.partition("_")[0]
        file = pathlib.Path(sys.argv[1], name)
        if manner == "empty" or place != ["pool", "main", package[:1], package] or not file.is_file():
            self.send_error(404)
            return
        data = file.read_bytes()
        self.send_response(200)
        self.send_header("Content-Length", str(len(data)))
        self.end_headers()
        self.wfile.write({"good": data, "corrupt": b"?" + data[1:], "cut": data[:len(data) // 2]}[manner])


server = http.server.HTTPServer(("127.0.0.1", 0), Mirror)
print(server.server_port, flush=True)
server.serve_forever()
