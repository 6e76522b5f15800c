@echo off
rem Starts Baryon on Windows, through baryon.exe. In a checkout it builds Baryon when it is missing; `mvn package`
rem builds it again.
setlocal DisableDelayedExpansion
set "launcher=%~dp0baryon.exe"
if exist "%launcher%" goto start
set "launcher=%~dp0target\baryon\baryon.exe"
if exist "%launcher%" goto start
echo Building Baryon... 1>&2
call mvn -B -q -f "%~dp0pom.xml" -Dmaven.test.skip -Dbaryon.archives=false package 1>&2
if errorlevel 1 exit /b 1

:start
"%launcher%" %*
exit /b %errorlevel%
