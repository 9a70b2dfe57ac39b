@echo off
title anchorcheck
rem Explorer runs a file from inside a zip without its neighbours.
if not exist "%~dp0python\python.exe" goto zipped
"%~dp0python\python.exe" -X "pycache_prefix=%LOCALAPPDATA%\anchorcheck\bytecode" -m start_page %*
if errorlevel 1 pause
exit /b

:zipped
chcp 65001 >nul
echo Unzip the whole archive first, then start anchorcheck from the new folder.
echo Сначала распакуйте весь архив, затем запустите anchorcheck из полученной папки.
pause
