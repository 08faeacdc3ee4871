@echo off
rem Finds a Python for run.py. With no arguments this starts a quiz, and with some it is the tutor command.
setlocal EnableDelayedExpansion
set "TUTOR_CMD_LINE=!CMDCMDLINE!"
setlocal DisableDelayedExpansion
if not exist "%~dp0run.py" goto zipped

rem Each is tried, not merely looked for: with no Python installed, python.exe is an advertisement for the Store.
set "TUTOR_PYTHON=py -3"
call py -3 -c "import sys; sys.exit(sys.version_info < (3, 10))" <nul >nul 2>nul
if "%ERRORLEVEL%"=="0" goto run
set "TUTOR_PYTHON=python"
call python -c "import sys; sys.exit(sys.version_info < (3, 10))" <nul >nul 2>nul
if "%ERRORLEVEL%"=="0" goto run
echo Python 3.10 or later was not found. Install it from python.org, then run this again in a new window. 1>&2
set "TUTOR_STATUS=1"
goto finish

:zipped
echo run.py is not beside this file. Extract the whole zip, and run this from the extracted folder. 1>&2
set "TUTOR_STATUS=1"
goto finish

:run
%TUTOR_PYTHON% "%~dp0run.py" %*
set "TUTOR_STATUS=%ERRORLEVEL%"

:finish
rem After a double click, the window would close before the message was read.
if "%TUTOR_STATUS%"=="1" if "%~1"=="" pause
exit /b %TUTOR_STATUS%
