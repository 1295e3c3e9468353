version: 1
objective: max
method: hungarian
alternatives: 2
next_best: 3
steps: true
what_if: false
fair: yes
seed: 7
blank: zero
out: results
backups: 4
workers: 2
folders:
  - inbox
  - path: night
    recursive: false
    in_place: true
    schedule: "30 2 * * 1-5"
    timezone: Europe/London
rules:
  - match: "sales*.xlsx"
    objective: max
    method: hungarian
    alternatives: 2
    next_best: 3
    steps: true
    what_if: false
    fair: true
    seed: 7
    blank: zero
    out: sales
    in_place: false
words:
  supply: [On Hand]
encoding: windows-1251
libreoffice: off
watch: {interval: 2s, settle: 250ms, patience: 1m, events: false}
limits: {file_size: 50MB, unzipped_size: 1.5GB, cells: 25_000_000, sheets: 100, time: 1h, convert_time: 30s, memory: 512 MiB}
log: {level: debug, format: json, file: allot.log, max_size: 1MB, keep: 2}
listen: 9180
