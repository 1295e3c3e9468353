version: 1
objective: max
method: network-simplex
alternatives: 2
next_best: 3
steps: true
what_if: false
fair: yes
seed: 7
blank: error
search_time: 90s
out: results
in_place: false
exclude: [archive, "*.csv"]
existing: skip
no_problem_note: false
backups: 4
workers: 2
folders:
  - path: night
    recursive: false
    out: morning
    in_place: false
    exclude: "20??"
    existing: solve
    no_problem_note: true
    schedule: "30 2 * * 5-7"
    timezone: Europe/London
rules:
  - match: "sales*.xlsx"
    objective: max
    method: network-simplex
    alternatives: 2
    next_best: 3
    steps: true
    what_if: false
    fair: true
    seed: 7
    blank: error
    search_time: 1m30s
    out: sales
    in_place: false
words:
  demand: [call-off]
encoding: windows-1252
libreoffice: "off"
cbc: tools/cbc
watch: {interval: 2s, settle: 250ms, patience: 1m, events: false}
limits: {file_size: 50MB, unzipped_size: 1.5GB, cells: 25000000, sheets: 100, time: 1h, convert_time: 30s, memory: 512MB}
log: {level: warn, format: json, file: allot.log, max_size: 1MB, keep: 2}
listen: 0.0.0.0:9180
