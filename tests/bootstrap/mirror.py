#!/usr/bin/env python3
"""A mirror on loopback that serves the files of a folder, and prints its port.

The first part of a path says how it behaves. Each request's path goes to standard error.

    /good      as Debian's mirrors do, below pool/main
    /ubuntu    below pool/universe
    /flat      a plain folder
    /moved     a plain folder that redirects to /flat, as Launchpad redirects to its file server
    /private   as /good, for the user "me" with the password "secret"
    /slow      as /good, with a pause half-way
    /corrupt   as /good, with a byte changed
    /cut       as /good, but hangs up half-way
    /empty     has nothing

Usage: mirror.py FOLDER
"""
import base64
import http.server
import pathlib
import sys
import time
import urllib.parse

CREDENTIALS = "Basic " + base64.b64encode(b"me:secret").decode()


def folder_of(name, manner):
    package = name.partition("_")[0]
    if manner in ("flat", "moved"):
        return []
    return ["pool", "universe" if manner == "ubuntu" else "main", package[:1], package]


class Mirror(http.server.BaseHTTPRequestHandler):
    def do_GET(self):
        _, manner, *folder, name = urllib.parse.unquote(self.path).split("/")
        file = pathlib.Path(sys.argv[1], name)
        if manner == "empty" or folder != folder_of(name, manner) or not file.is_file():
            self.send_error(404)
        elif manner == "moved":
            self.begin(303, 0, "Location", "/flat/" + urllib.parse.quote(name))
        elif manner == "private" and self.headers["Authorization"] != CREDENTIALS:
            self.begin(401, 0, "WWW-Authenticate", 'Basic realm="mirror"')
        else:
            self.send_file(file.read_bytes(), manner)

    def begin(self, status, length, header, value):
        self.send_response(status)
        self.send_header("Content-Length", str(length))
        self.send_header(header, value)
        self.end_headers()

    def send_file(self, data, manner):
        if manner == "corrupt":
            data = b"?" + data[1:]
        half = len(data) // 2
        self.begin(200, len(data), "Content-Type", "application/octet-stream")
        self.wfile.write(data[:half])
        if manner == "slow":
            time.sleep(3)
        if manner != "cut":
            self.wfile.write(data[half:])


server = http.server.ThreadingHTTPServer(("127.0.0.1", 0), Mirror)
print(server.server_port, flush=True)
server.serve_forever()
