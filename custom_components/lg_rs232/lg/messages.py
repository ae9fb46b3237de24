"""The English text of each error.

Home Assistant reads only its own `translations/en.json`. A test holds that each text
there begins with the one here, and it may add a next step that applies only there.
"""

MESSAGES = {
    "all_off": ("No display that has this feature is on. Turn one on first."),
    "ambiguous_source": (
        '"{source}" can mean several sources of {display}: {sources}. Name one of them.'
    ),
    "backup_clock_unset": (
        "The clock of {display} is not set, so its timers cannot be read. Its last "
        "backup was kept. Set the clock, and back it up again."
    ),
    "backup_damaged": (
        'The backup is damaged: "{part}" is missing or invalid. Nothing was written. '
        "Correct that part, or use another backup."
    ),
    "bad_baud_rate": ("{value} is not a baud rate. Most displays use 9600."),
    "bad_channel": (
        '"{channel}" is not a channel number. Write it as 7, 30-3 or 30.3.'
    ),
    "bad_gateway": ("The gateway {gateway} is outside the display's subnet, {subnet}."),
    "bad_host": (
        "The Wake-on-LAN address is not a host name or an IP address. Enter one such "
        "as 192.0.2.255, with or without a port."
    ),
    "bad_ip_address": ('"{value}" is not an IPv4 address such as 192.0.2.10.'),
    "bad_mac": (
        "This is not a MAC address. It has twelve hex digits, such as "
        "a8:23:fe:01:02:03."
    ),
    "bad_netmask": ("{netmask} is not a netmask such as 255.255.255.0."),
    "bad_raw_command": (
        '"{value}" is not a command. A command is two letters, such as kf.'
    ),
    "bad_raw_data": (
        '"{value}" is not valid data. Data is one to sixteen groups of hex digits '
        "with spaces between them, such as 0c ff."
    ),
    "bad_source_code": (
        '"{value}" is not an input code. Enter the one or two hex digits from the '
        "display's manual, such as a0."
    ),
    "bad_time": (
        '"{value}" is not a time of day. Write it as 7:30, 07:30:00 or 5:30 pm.'
    ),
    "bad_url": ("{port} is not a port that can be opened."),
    "bad_wall_size": (
        '"{value}" is not the size of a wall. Write columns and rows, such as 3x3, or'
        " off."
    ),
    "brightness_schedule_hidden": (
        "{display} does not show its brightness schedule while that is switched off, "
        "although it may still hold one."
    ),
    "brightness_schedule_unfinished": (
        "The brightness schedule of {display} may have been written in part. Set it "
        "again. Before, it held {before}. {cause}."
    ),
    "brightness_schedule_unread": (
        "The brightness schedule of {display} could not be read, so its levels were "
        "not changed. {cause}."
    ),
    "cannot_connect": (
        "The port {port} could not be opened. Check the address and the cable."
    ),
    "channel_not_tunable": ("The {tuner} tuner has no channel {channel}."),
    "connection_closed": (
        "The port {port} accepted the connection and then closed it. Most gateways "
        "serve one client at a time, so close any other program that uses it."
    ),
    "connection_refused": (
        "The port {port} refused the connection. Check the port number. A display's "
        "own port is closed in standby, so switch the display on."
    ),
    "connection_timeout": (
        "The port {port} did not answer in time. Check the address, and that the "
        "gateway or display is on and connected."
    ),
    "dangerous_command": (
        '"{command}" can damage a display beyond a factory reset, so it was not sent.'
    ),
    "display_off": ("{display} is off. Turn it on first."),
    "duplicate_timer": ('The timer "{timer}" is in the list twice.'),
    "empty_slot": ("{display} has no {kind} timer in slot {slot}."),
    "failover_has_no_storage": (
        'The failover order of {display} holds only inputs, so "{source}" cannot be '
        "in it. Set the fallback to stored media in the display's menu."
    ),
    "failover_lacks_source": (
        '{display} does not take "{source}" in its failover order. Choose from: '
        "{sources}."
    ),
    "failover_unreadable": (
        "{display} did not report its failover order, so the order was left as it is."
        " If this model's order ends with stored media, list all its inputs and then "
        "Built-in player."
    ),
    "file_has_others": (
        "The file {file} also holds the backup of Set ID {set_ids}, so name those "
        "with --id too, or choose another file."
    ),
    "file_kept": (
        "The file {file} holds a backup that is damaged or newer, so choose another "
        "file, or delete that one."
    ),
    "file_lacks_displays": (
        "The file {file} holds no backup of Set ID {set_ids}, so nothing was written."
    ),
    "file_not_a_backup": (
        "The file {file} is not a backup made by lg-rs232, so nothing was written."
    ),
    "file_not_json": (
        "The file {file} is damaged at line {line}, or is no backup, so nothing was "
        "written."
    ),
    "file_of_another_panel": (
        "The file {file} holds the backup of another panel than {display}, so restore"
        " it first, or choose another file."
    ),
    "file_of_other_version": (
        "The file {file} is a backup of version {version}, which needs a newer "
        "lg-rs232."
    ),
    "file_too_large": (
        "The file {file} is too large to be a backup, so nothing was written."
    ),
    "file_unreadable": ("The file {file} cannot be read: {reason}."),
    "file_unwritable": ("The file {file} cannot be written: {reason}."),
    "found_only_echo": (
        "Only our own requests came back on Set ID {set_ids}, so the cable or the "
        "gateway is looped back."
    ),
    "found_only_junk": (
        "The replies on Set ID {set_ids} are unreadable, which usually means another "
        "baud rate."
    ),
    "found_only_silence": (
        "No display answered on Set ID {set_ids}. Check the cable and the baud rate, "
        "and that the displays are on."
    ),
    "found_only_text": (
        'The reply on Set ID {set_ids} was the text "{text}", so check the port '
        "number: it may be a gateway's command port."
    ),
    "gateway_port_failed": (
        "The gateway {port} cannot open its own serial port. Check that its adapter "
        "is plugged in, and that no other program on the gateway uses it."
    ),
    "group_incomplete": (
        "These displays did not follow the command: {displays}. {cause}."
    ),
    "identify_unfinished": (
        "{display} stopped answering while it blinked, so its screen may have stayed "
        'blank. Check its "Screen off" switch. {cause}.'
    ),
    "interrupted": (
        "The hub reloaded or stopped in the middle of the change, so {display} may "
        "have been changed in part. Check what it holds before you try again."
    ),
    "invalid_value": (
        '"{value}" is not a value of {setting} on {display}. It takes: {allowed}.'
    ),
    "key_is_number": (
        '"{key}" is not one key, so nothing was sent. Write digits with commas '
        "between them, such as 1, 1 for channel 11. Write a key code as code_1e."
    ),
    "line_closed": (
        "The port {port} was closed because the hub is reloading or stopping. Try "
        "again in a moment."
    ),
    "list_full": ("{display} has room for only {slots} entries in this list."),
    "mistyped_key": (
        '{display} has no key "{key}", so nothing was sent. Similar names: {nearest}'
    ),
    "mistyped_setting": ('There is no setting "{setting}". Similar names: {nearest}.'),
    "multi_screen_count": (
        "The layout {layout} takes {needed} sources, one for each window, but the "
        "list has {given}."
    ),
    "no_reply": (
        "{display} did not answer. Check that it is on, its Set ID and the cable."
    ),
    "no_such_setting": (
        'There is no setting "{setting}". The page of the display\'s profile lists its'
        " keys."
    ),
    "not_a_port": ("{port} is not a serial port."),
    "not_a_read": (
        '"{command}" looks like a read, but this command always acts: it can '
        "overwrite settings or restart the display. It was not sent."
    ),
    "not_confirmed": (
        "The command to {display} was sent, not confirmed. Check that the display is "
        "on, its Set ID, and the wire that carries its replies."
    ),
    "not_readable": ("{display} has no safe way to report {setting}."),
    "not_ready": (
        "{display} was switched on but did not start listening in time, so the "
        "command was not sent. Try again."
    ),
    "not_writable": ("On {display}, {setting} is not a value that can be set."),
    "port_busy": (
        "The port {port} is in use by another program or integration. Stop that one "
        "first."
    ),
    "port_forbidden": (
        "The port {port} may not be opened by this user. Give the user access, on "
        "most systems by adding it to the group dialout."
    ),
    "port_missing": (
        "The port {port} does not exist. Check that the adapter is plugged in and, in"
        " a container or virtual machine, that it is passed through."
    ),
    "profile_in_doubt": (
        "{display} has to be detected again before it gets this command, which means "
        "something else on some models."
    ),
    "profile_unknown": ("The profile of {display} is not known yet."),
    "proxy_failed": (
        "The ESPHome proxy {port} could not be opened. Check that the device is "
        "online. A typed URL needs the proxy's name and the device's encryption key, "
        "as its port_name and key."
    ),
    "proxy_library_missing": (
        "The ESPHome proxy {port} cannot be opened, because the library for ESPHome "
        "is not loaded."
    ),
    "queue_full": (
        "The line to {port} already has {limit} actions waiting, so this one was not "
        "sent."
    ),
    "read_back_differs": (
        "{display} does not hold what was written to it. Try again, and check that it"
        " is not playing from USB."
    ),
    "refused": (
        "{display} refused the command. It may lack the feature, be playing from USB,"
        " or have it locked by another setting, such as energy saving or the sound "
        "output."
    ),
    "refused_above_limit": (
        "{display} refused the value. On many models, {setting} goes only up to "
        "{limit}."
    ),
    "repeat_unsupported": (
        '{display} does not offer the repeat "{repeat}". Add the timer for one day of'
        " the week instead, and delete it afterwards."
    ),
    "reports_nothing": (
        "{display} is set up as a display that reports nothing, so it cannot be read."
    ),
    "service_key": (
        "The key {key} opens a service menu, where a display can be damaged, so "
        "nothing was sent."
    ),
    "set_id_invalid": (
        '"{value}" is not a Set ID. Use the decimal numbers from the displays\' menus,'
        " such as 1, or 1-9, or 1, 3, 5-8."
    ),
    "set_id_missing": ("Enter at least one Set ID. A new display has Set ID 1."),
    "set_id_needs_one_display": (
        "Every display on a line answers this question at once, and the hub of "
        "{display} has several. Read the Set ID in the display's menu."
    ),
    "set_id_out_of_range": ('"{value}" is out of range. Set IDs run from 1 to 1000.'),
    "set_id_zero": (
        "Set ID 0 addresses all displays at once, and none of them answers to it. "
        "Enter the display's own Set ID, which is 1 on a new one. It is in the "
        "display's menu, under Settings, General (or Option), Set ID."
    ),
    "settings_refused": (
        "{display} refused {refused}. Any other settings were applied."
    ),
    "settings_unfinished": (
        "The settings of {display} were applied in part. Applied: {applied}. {cause}."
    ),
    "source_repeated": ('The source "{source}" is in the list twice.'),
    "step_from_unknown": (
        "{display} reports nothing, so its present value is not known. Set a value "
        "once, and steps will start from there."
    ),
    "still_off": ("{display} acknowledged the command, but still says that it is off."),
    "still_on": (
        "{display} acknowledged the command, but is still on. Check whether its menu "
        "has a setting that keeps it on, such as PM Mode."
    ),
    "storage_not_last": ('"{source}" can only be last in the failover order.'),
    "tile_id_too_big": (
        "Tile ID {tile_id} is too high. The highest in a wall of this size is {count}."
    ),
    "tile_unknown": ("{display} cannot report its tile layout."),
    "time_has_seconds": (
        "The time {value} has seconds, but a display's timers count whole minutes."
    ),
    "time_is_end_of_day": (
        'A display\'s day ends at 23:59, so it cannot take "{value}". Write midnight '
        "as 00:00 on the following day: the end of Friday is Saturday 00:00."
    ),
    "time_is_number": (
        "The time arrived as the number {value}. YAML turns an unquoted 17:30 into "
        '1050 and 7.30 into 7.3, so put the time in quotes: "17:30".'
    ),
    "timer_source_not_writable": (
        'The timer "{timer}" of {display} starts on a source that can be set only in '
        "the display's menu. This change could lose that source, so nothing was "
        "changed. Use the display's menu, or give that timer another source."
    ),
    "timers_appeared": (
        "The timers of {display} were written, but it then showed others that it had "
        "not listed before. They were left alone. It now holds {held}. Check its "
        "profile, or set the timers again to delete them."
    ),
    "timers_by_weekday": (
        "{display} keeps its timers by weekday, in a form that is not supported. Set "
        "them in the display's menu."
    ),
    "timers_clash": (
        'The timers "{first}" and "{second}" would fire in the same minute. Move one '
        "of them."
    ),
    "timers_partial": (
        "The timers of {display} were changed in part and could not be restored. It "
        "now holds {held}. Before, it held {before}. {cause}."
    ),
    "timers_restored": (
        "The timers of {display} could not be changed, so its earlier list was "
        "restored. {cause}."
    ),
    "timers_unknown": (
        "The timers of {display} may have been changed in part, and cannot be read "
        "now. Set them again when it answers. Before, it held {before}. {cause}."
    ),
    "too_many_keys": (
        "One action can press at most {limit} keys. Lower the number of keys or "
        "repeats."
    ),
    "too_many_timers": (
        "This needs {count} {kind} timers, but {display} has {slots} slots for them. "
        "Use the same times on more days."
    ),
    "try_later": (
        "{display} is busy and asks to try later. Try again in a few seconds."
    ),
    "undecoded_timer": (
        "Slot {slot} of the {kind} timers of {display} holds a timer of an unknown "
        "kind, so it was left alone. Delete it in the display's menu."
    ),
    "unknown_host": ("The host of {port} could not be found."),
    "unknown_key": ('{display} has no key "{key}", so nothing was sent.'),
    "unknown_profile": ('There is no profile "{profile}". Choose from: {profiles}.'),
    "unknown_source": ('{display} has no source "{source}". It has: {sources}.'),
    "unreadable_reply": ("{display} gave a reply that its profile does not explain."),
    "unsupported": (
        '{display} has the profile "{profile}", which lacks this feature: {feature}.'
    ),
    "wake_failed": (
        "{display} did not wake up. Check its MAC address, and that Wake-on-LAN is "
        "switched on in its menu."
    ),
    "wake_not_sent": (
        "{display} was not woken, because the Wake-on-LAN packet could not be sent to"
        " {address} ({reason})."
    ),
    "wall_count": (
        "A wall of {columns} x {rows} needs {needed} in the list of displays, but the"
        " list has {given}."
    ),
    "wall_off": ("{display} is off. Turn the wall on first."),
    "wall_repeated": (
        "{display} is in the wall twice. List each display once, in reading order."
    ),
    "wall_too_big": (
        "{display} cannot be part of a {columns} x {rows} wall. Its profile allows at"
        " most {limit} x {limit}."
    ),
    "wall_unfinished": (
        "The wall is unfinished: {display} failed, and may have been changed in part."
        " Changed: {changed}. Not changed: {unchanged}. {cause}."
    ),
    "year_out_of_range": (
        "A display's clock runs from 2014 to 2037, but this computer's says {year}."
    ),
}
