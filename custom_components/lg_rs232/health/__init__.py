"""What is wrong with a display or its line.

`problems` compares what a display should be with what it is. `watch` gathers those
facts, with `picture` for a wall's layout and `requests` for what someone has asked for.
The one `monitor` checks every display, has `debounce` decide when to report, and stores
what it has reported. The sensors and the triggers only collect that, in the words of
`messages`.
"""
