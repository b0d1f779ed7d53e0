@echo off
rem Runs Standort. Needs Java 17 or later, from JAVA_HOME or the PATH.
setlocal
set "STANDORT_JAVA=java"
if defined JAVA_HOME set "STANDORT_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if exist "%STANDORT_JAVA%" goto run
if not defined JAVA_HOME where /q java && goto run
echo error: Java was not found; install Java 17 or later, or point JAVA_HOME at it 1>&2
exit /b 1

:run
rem Java refuses a second collector, and would let these two override its variables.
set "STANDORT_COLLECTOR=-XX:+UseSerialGC"
set "STANDORT_MEMORY=-XX:MaxRAMPercentage=75"
set | findstr /r /c:"^[A-Z_]*JAVA_[A-Z_]*=.*-XX:+Use[A-Za-z0-9]*GC" >nul && set "STANDORT_COLLECTOR="
set | findstr /r /c:"^[A-Z_]*JAVA_[A-Z_]*=.*-XX:MaxRAM[PF]" >nul && set "STANDORT_MEMORY="
rem Standort writes UTF-8, so the console is switched to that for the run.
for /f "tokens=2 delims=:." %%p in ('chcp') do set "STANDORT_CODE_PAGE=%%p"
chcp 65001 >nul <nul
"%STANDORT_JAVA%" "@%~dp0..\lib\jvm.options" %STANDORT_COLLECTOR% %STANDORT_MEMORY% %STANDORT_JAVA_OPTS% -jar "%~dp0..\lib\launcher.jar" %*
set "STANDORT_EXIT=%ERRORLEVEL%"
chcp %STANDORT_CODE_PAGE% >nul <nul
exit /b %STANDORT_EXIT%
