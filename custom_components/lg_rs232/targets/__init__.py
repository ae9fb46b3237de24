"""What a call reaches, for our own actions and for the calls on our entities.

target.py         which displays a target means
actions.py        the displays and walls behind the target of one of our own actions
announcements.py  which call an entity is being called for
steps.py          which entity writes to a display that several entities of a call cover
scenes.py         the same for a scene, whose steps also have an order
calls.py          carrying out calls that overlap
"""
