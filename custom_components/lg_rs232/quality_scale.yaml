# Our own assessment. Home Assistant awards a tier only to its built-in integrations.
rules:
  # Bronze
  action-setup: done
  appropriate-polling: done
  brands:
    status: done
    comment: The icon is in brand/, as is usual for a custom integration.
  common-modules: done
  config-flow: done
  config-flow-test-coverage: done
  dependency-transparency:
    status: done
    comment: >-
      The manifest has no requirements. The usb integration brings serialx, conversation
      brings hassil, and Home Assistant itself requires ifaddr and probatio.
  docs-actions: done
  docs-conditions:
    status: exempt
    comment: The integration has no conditions of its own.
  docs-high-level-description: done
  docs-installation-instructions: done
  docs-removal-instructions: done
  docs-triggers: done
  entity-event-setup: done
  entity-unique-id: done
  has-entity-name: done
  runtime-data: done
  test-before-configure:
    status: done
    comment: >-
      The port has to open. A display that does not answer is added only on request,
      because many are silent in standby.
  test-before-setup:
    status: done
    comment: >-
      A local port that does not open fails set-up. A network port is not waited for,
      nor is any port whose display has a MAC address: a display's own port is closed in
      standby, and its entities are needed to wake it.
  unique-config-entry: done

  # Silver
  action-exceptions: done
  config-entry-unloading: done
  docs-configuration-parameters: done
  docs-installation-parameters: done
  entity-unavailable:
    status: done
    comment: >-
      The Problem, Opening hours and Last backup sensors stay available while the line is
      down, because they do not need it. A silent display shows as off.
  integration-owner:
    status: todo
    comment: The manifest's codeowners is empty until the project has a public account.
  log-when-unavailable:
    status: done
    comment: >-
      One line each way for a hub's port, and for a display that stops answering. Standby
      is not logged.
  parallel-updates: done
  reauthentication-flow:
    status: exempt
    comment: The protocol has no authentication.
  test-coverage: done

  # Gold
  devices: done
  diagnostics: done
  discovery:
    status: exempt
    comment: >-
      A serial line does not announce itself, and USB adapters and gateways are generic.
      The config flow searches a line for displays.
  discovery-update-info:
    status: done
    comment: >-
      DHCP discovery moves a hub on a display's own LAN port to its new IP address, once
      the display's MAC address is known.
  docs-data-update: done
  docs-examples: done
  docs-known-limitations: done
  docs-supported-devices: done
  docs-supported-functions: done
  docs-troubleshooting: done
  docs-use-cases: done
  dynamic-devices:
    status: exempt
    comment: >-
      A new display cannot be noticed without asking all 1000 Set IDs over and over, so
      the user adds it. Entities do appear by themselves, as a display shows a feature.
  entity-category: done
  entity-device-class: done
  entity-disabled-by-default: done
  entity-translations: done
  exception-translations: done
  icon-translations: done
  reconfiguration-flow: done
  repair-issues: done
  stale-devices:
    status: done
    comment: >-
      A removed display looks like one in standby, so the user deletes its subentry,
      and the device goes with it.

  # Platinum
  async-dependency: done
  inject-websession:
    status: exempt
    comment: The integration makes no HTTP requests.
  strict-typing: done
