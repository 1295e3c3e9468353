# allot's settings. Everything is optional; what is commented out shows a
# default or an example. A running watcher takes up changes by itself.
# Paths start at this file's folder. Put Windows paths in single quotes.
version: 1

# --- How to solve, where neither a flag, the sheet nor a rule says ----------

method: auto       # or hungarian, imbedding, bradford, bradford-lowering,
                   # easterfield, ones, vlach, network-simplex
alternatives: 5    # the most equally good plans to list
next_best: 5       # the most next-best plans to list
# objective: min   # or max; for sheets that say nothing like "cost" or "profit"
# steps: false     # add a sheet with the method's working
# what_if: true    # always add the what-if sheet; unset, it is added up to 100x100
# fair: false      # first make the worst chosen cell as good as possible
# seed: 7          # break ties by lot instead of by order
# blank: forbidden # what an empty cost means; or zero, error
# search_time: 1m  # for each problem with yes-or-no rules or a Solver model
# cbc: "off"       # or the path of the solver CBC, if not beside allot or on the path

# --- What to watch. With no folders, allot makes and watches "inbox" --------

# folders:
#   - path: inbox
#   - path: '\\server\planning\overnight'
#     recursive: true          # subfolders too
#     out: '\\server\planning\morning'
#     schedule: "30 2 * * 1-5" # minute, hour, day, month, weekday
#     timezone: Europe/London

# exclude: [archive, "*.csv"] # files and subfolders to pass over
# existing: skip              # leave alone what was there before the first watch
# no_problem_note: false      # say nothing of a saved workbook with no problem

# --- Where results go. With neither, beside the input -----------------------

# out: results     # a folder that mirrors the watched one
# in_place: true   # into the planner's own workbook, after a backup
# backups: 20      # how many to keep of each workbook

# --- Settings for files by name. The first rule that has a setting gives it -

# rules:
#   - match: "sales*.xlsx"
#     objective: max
#   - match: "teaching/**"
#     method: hungarian
#     steps: true

# --- Reading ----------------------------------------------------------------

# words:                   # your office's own headings
#   supply: [on hand]
#   demand: [call-off]
# encoding: windows-1252   # of CSV files that are not Unicode
# libreoffice: "off"       # or the path of soffice, which converts .xls, .xlsb, .ods

# --- Running ----------------------------------------------------------------

# workers: 0               # workbooks at once; 0 is one for each core

watch:
  interval: 1s             # between scans
  settle: 500ms            # how long a file must stay the same to be read
  patience: 5s             # before an incomplete file is reported
  events: true             # let the system's notifications bring a scan forward

limits:                    # for one workbook, except memory
  file_size: 500MB
  unzipped_size: 4GB
  cells: 50000000
  sheets: 1000
  time: 5m
  convert_time: 2m
  memory: 2GB              # for all the large workbooks in progress

log:
  level: info              # or debug, warn, error
  format: text             # or json
  # file: allot.log        # as well as standard error
  # max_size: 10MB         # the size at which the file is rotated
  # keep: 5                # rotated files

# listen: 9180             # serve /healthz and /metrics on 127.0.0.1:9180
