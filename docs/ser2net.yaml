# For /etc/ser2net.yaml. In Home Assistant, choose Network, this host and port 4001.
connection: &lg
  accepter: tcp,4001
  connector: serialdev,/dev/ttyUSB0,9600n81,local
  options:
    kickolduser: true # a new connection replaces one that has died unnoticed
    chardelay: false # pass each reply on at once
