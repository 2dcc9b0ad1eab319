#!/bin/sh
# Runs a command beside a neighbour that takes one core half of the time, in spells of 1 to 5 s.
"$@" &
command=$!
while kill -0 $command 2>/dev/null; do
  draw=$(od -An -N1 -tu1 /dev/urandom)
  if [ $((draw % 2)) -eq 0 ]; then
    timeout $((1 + draw / 2 % 5)) sh -c 'while :; do :; done'
  else
    sleep $((1 + draw / 2 % 5))
  fi
done &
wait $command
status=$?
wait
exit $status
