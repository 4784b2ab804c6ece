@echo off
rem Runs Lookahead. JAVA_HOME picks the Java, and JAVA_OPTS holds its options.
setlocal DisableDelayedExpansion

set "java=java.exe"
if defined JAVA_HOME set "java=%JAVA_HOME:"=%\bin\java.exe"

set "java_version="
set "java_arch="
for /f "tokens=1,3" %%a in ('^""%java%" -XshowSettings:properties -version 2^>^&1^"') do (
  if "%%a"=="java.specification.version" set "java_version=%%b"
  if "%%a"=="os.arch" set "java_arch=%%b"
)
if not defined java_version goto missing
if "%java_version:~0,2%"=="1." set "java_version=%java_version:~2%"
if %java_version% LSS 17 goto old
if "%java_arch%"=="amd64" goto run
for %%c in (solve explain summary audit profile core render compare tune train job register flatzinc samples completion -h --help -V --version) do if "%~1"=="%%c" goto run
echo lookahead: on Windows the window needs an x86-64 Java, and "%java%" is for %java_arch%. 1>&2
exit /b 1

:run
set "native_access="
if %java_version% GEQ 22 set "native_access=--enable-native-access=ALL-UNNAMED"
"%java%" %native_access% %JAVA_OPTS% -cp "%~dp0..\lib\swt\org.eclipse.swt.win32.win32.x86_64.jar;%~dp0..\lib\*" dev.lookahead.app.Main %*
exit /b %ERRORLEVEL%

:missing
echo lookahead: Java 17 or newer is needed, and "%java%" was not found. Install it, or set JAVA_HOME. 1>&2
exit /b 1

:old
echo lookahead: Java 17 or newer is needed, and "%java%" is Java %java_version%. Install a newer one, or set JAVA_HOME. 1>&2
exit /b 1
