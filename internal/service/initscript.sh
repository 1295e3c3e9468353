#!/bin/sh
### BEGIN INIT INFO
# Provides:          allot
# Required-Start:    $network $remote_fs
# Required-Stop:     $network $remote_fs
# Default-Start:     2 3 4 5
# Default-Stop:      0 1 6
# Short-Description: @DESCRIPTION@
### END INIT INFO

supervisor_file=@RUN@/allot.pid
watcher_file=@RUN@/allot.watcher.pid

# System V init restarts nothing, so a second run of this script does.
supervise() {
  trap 'kill "$child" 2>/dev/null; wait "$child"; rm -f "$supervisor_file" "$watcher_file"; exit' TERM
  echo $$ >"$supervisor_file"
  cd /
  while :; do
    @COMMAND@ &
    child=$!
    echo "$child" >"$watcher_file"
    wait "$child"
    rm -f "$watcher_file"
    sleep @PAUSE@ &
    child=$!
    wait "$child"
  done
}

# After a power cut the number may be another process's, so its command counts too.
supervised() {
  grep -qsa supervise "/proc/$(cat "$supervisor_file" 2>/dev/null || echo none)/cmdline"
}

case $1 in
supervise) supervise ;;
start)
  supervised && exit
  : >>@LOG@/allot.err || exit
  rm -f "$watcher_file"
  setsid "$0" supervise </dev/null >>@LOG@/allot.log 2>>@LOG@/allot.err &
  ;;
stop)
  supervised || exit 0
  kill "$(cat "$supervisor_file")" || exit
  for _ in $(seq 100); do
    supervised || exit 0
    sleep 0.1
  done
  exit 1
  ;;
restart | force-reload) "$0" stop && "$0" start ;;
status)
  if supervised && [ -e "$watcher_file" ]; then echo Running; else echo Stopped && exit 3; fi
  ;;
*) echo "Usage: $0 start|stop|restart|status" >&2 && exit 2 ;;
esac
