- name: Leeks
  picture: /assets/images/seed-tray.svg
- name: Beans
  picture: /assets/images/potting-shed.svg
