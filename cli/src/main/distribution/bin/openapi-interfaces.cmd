@echo off
rem Starts openapi-interfaces. Honours JAVA_HOME and JAVA_OPTS.
setlocal
set "JAVA="
if defined JAVA_HOME goto from_home
rem Only the PATH is searched. A plain `java` would first run a file of that name in the current folder.
for %%j in (java.exe) do set "JAVA=%%~$PATH:j"
goto check

:from_home
set "JAVA=%JAVA_HOME:"=%"
set "JAVA=%JAVA%\bin\java.exe"

:check
if not defined JAVA goto missing
if not exist "%JAVA%" goto missing
"%JAVA%" "@%~dp0..\lib\jvm.options" %JAVA_OPTS% -jar "%~dp0..\lib\openapi-interfaces.jar" %*
exit /b %ERRORLEVEL%

:missing
echo openapi-interfaces: Java 17 or later is needed, but java.exe was not found.>&2
echo Install a Java runtime, such as Eclipse Temurin. Then put it on the PATH, or set JAVA_HOME to its folder.>&2
exit /b 127
