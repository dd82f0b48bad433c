# flags: --max-steps 100
# An endless loop is stopped.
while (true);
