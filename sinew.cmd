@echo off
rem Runs Sinew from this checkout, building it first when the jar is missing or older than its sources.
setlocal
set "SINEW_CHECKOUT=%~dp0"
set "JAR=%SINEW_CHECKOUT%desktop\target\sinew.jar"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"

if not exist "%JAR%" goto build
powershell -NoProfile -Command "Set-Location -LiteralPath $env:SINEW_CHECKOUT; $built = (Get-Item -LiteralPath $env:JAR).LastWriteTime; exit [int][bool](Get-ChildItem -Recurse assets, core\src\main, core\src\examples, desktop\src\main | Where-Object LastWriteTime -gt $built)"
if not errorlevel 1 goto run

:build
echo sinew: Building; the first time takes a minute or two. 1>&2
call mvn --batch-mode --quiet -Dquick -Dmaven.test.skip=true -f "%SINEW_CHECKOUT%pom.xml" package 1>&2
if errorlevel 1 exit /b 1

:run
"%JAVA%" -XX:+UseParallelGC -Xss16m %SINEW_JAVA_OPTS% -jar "%JAR%" %*
exit /b %errorlevel%
