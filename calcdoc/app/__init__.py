"""The workbench: a project edited, checked and reported in the browser. Its routes are internal, and may change.

The server makes every screen and all its words. The script in the page only sends what is typed and shows the answer.
"""
