name: Report a model
description: Tell us what works on your display, and what does not.
body:
  - type: input
    attributes:
      label: Model
      description: As printed on the label at the back.
    validations:
      required: true
  - type: input
    attributes:
      label: Connection
      description: The adapter and cable, the gateway, or the display's LAN port.
  - type: textarea
    attributes:
      label: What works, and what does not
      description: For a wrong value, give what the display's own menu shows.
    validations:
      required: true
  - type: textarea
    attributes:
      label: Diagnostics
      description: >-
        Leave the display on for two minutes, choose Download diagnostics in the hub's
        menu or run lg-rs232 report, and drop the file here. It lets us replay your display, and may become a
        test in this repository. It holds no addresses or serial numbers.
