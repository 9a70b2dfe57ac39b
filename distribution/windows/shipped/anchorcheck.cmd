@echo off
rem This folder may be read-only, so compiled modules are kept in the user's profile.
"%~dp0python\python.exe" -X "pycache_prefix=%LOCALAPPDATA%\anchorcheck\bytecode" -m anchorcheck %*
exit /b %errorlevel%
