@echo off
echo sedspec: on Windows, run it inside WSL: it needs POSIX processes and files 1>&2
exit /b 2
