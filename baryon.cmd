@echo off
rem Starts Baryon on Windows. In a checkout it builds Baryon when it is missing; `mvn package` builds it again.
setlocal DisableDelayedExpansion
set "app=%~dp0."
if exist "%app%\lib\baryon.jar" goto start
set "app=%~dp0target\baryon"
if exist "%app%\lib\baryon.jar" goto start
echo Building Baryon... 1>&2
call mvn -B -q -f "%~dp0pom.xml" -Dmaven.test.skip -Dbaryon.archives=false package 1>&2
if errorlevel 1 exit /b 1

:start
set "java=%app%\runtime\bin\java.exe"
if not exist "%java%" set "java=%JAVA_HOME%\bin\java.exe"
rem Only the PATH is searched: cmd would look in the working directory first, which may be someone else's project.
if not exist "%java%" for %%J in (java.exe) do set "java=%%~$PATH:J"
if not defined java (
  echo error: Baryon needs Java 17 or newer 1>&2
  exit /b 1
)
"%java%" -XX:+UseSerialGC -Xms48m -Xmn40m -XX:TieredStopAtLevel=1 -XX:-UsePerfData -Xlog:disable -Dfile.encoding=UTF-8 "-Dbaryon.bundled=%app%\registry" -cp "%app%\lib\baryon.jar" baryon.cli.Main %*
exit /b %errorlevel%
