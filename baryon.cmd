@echo off
rem Starts Baryon on Windows, through baryon.exe. In a checkout it builds Baryon when it is missing; `mvn package`
rem builds it again.
setlocal DisableDelayedExpansion
set "app=%~dp0"
if exist "%app%lib\baryon.jar" goto start
set "app=%~dp0target\baryon\"
if exist "%app%lib\baryon.jar" goto start
if exist "%~dp0pom.xml" goto build
echo error: the folder lib is not beside baryon.cmd 1>&2
echo hint: unpack the whole archive, and start baryon.cmd from there 1>&2
exit /b 1

:build
echo Building Baryon... 1>&2
call mvn -B -q -f "%~dp0pom.xml" -Dmaven.test.skip -Dbaryon.archives=false package 1>&2
if errorlevel 1 exit /b 1

:start
rem Smart App Control refuses the unsigned baryon.exe, and a virus scanner may remove it. java.exe is signed.
"%app%baryon.exe" --probe <NUL >NUL 2>NUL
if not "%errorlevel%" == "0" goto java
"%app%baryon.exe" %*
exit /b %errorlevel%

:java
set "java=%app%runtime\bin\java.exe"
if not exist "%java%" if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java.exe"
if exist "%java%" goto run
echo error: Windows does not start baryon.exe, and there is no Java to start in its place 1>&2
echo hint: use the archive of Baryon that has its own Java, or set JAVA_HOME to a Java 17 1>&2
exit /b 1

:run
"%java%" "-XX:VMOptionsFile=%app%lib\java.options" -Dbaryon.terminal=false "-Dbaryon.bundled=%app%registry" -cp "%app%lib\baryon.jar" baryon.cli.Main %*
exit /b %errorlevel%
