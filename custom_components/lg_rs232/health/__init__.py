"""What is wrong with a display.

`problems` compares what a display should be (`expectations`) with what it is (`watch`).
The one `monitor` checks every display, lets `debounce` decide when to report, and
stores what it has reported. The sensors and the triggers only collect that, in the
words of `messages`.
"""
