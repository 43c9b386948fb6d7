#Requires -Version 5.1
<#
.SYNOPSIS
Installs what is missing, builds with MSVC, runs the C++ tests, and leaves the ZIP in build-windows.

.DESCRIPTION
Needs Visual Studio 2022 or later with "Desktop development with C++". The ZIP fits only the QGIS version that it was
built against, which is the one that OSGeo4W offers at the time. The licences of OSGeo4W's packages are accepted for
you; that of Oracle's client is among them, because QGIS's headers bring it along.

This script follows OSGeo4W's build recipes and has never been run.

.PARAMETER Package
OSGeo4W's name for the QGIS: qgis-ltr, or qgis (the latest, which is QGIS 4).

.PARAMETER Root
The OSGeo4W folder. Installing anything updates all that is in it, so the default is not the one that you work with.

.PARAMETER Update
Updates OSGeo4W although nothing is missing, to build for a newer QGIS.

.PARAMETER Tests
Which tests to run: all, engine (those without QGIS), or none.

.PARAMETER Published
The names of the libraries that exist already, such as qgis-3.44.15-qt5-windows-x86_64, with spaces between them.
Nothing is built if this QGIS's is among them.

.EXAMPLE
powershell -ExecutionPolicy Bypass -File tools\build-windows.ps1 -Package qgis
#>
[CmdletBinding()]
param(
    [ValidateSet('qgis-ltr', 'qgis')] [string] $Package = 'qgis-ltr',
    [string] $Root = "$env:SystemDrive\OSGeo4W-airportrisk",
    [switch] $Update,
    [ValidateSet('all', 'engine', 'none')] [string] $Tests = 'all',
    [string] $Published = ''
)

Set-StrictMode -Version Latest
$ErrorActionPreference = 'Stop'
$ProgressPreference = 'SilentlyContinue' # the bar slows downloads in Windows PowerShell

$osgeo4wSite = 'https://download.osgeo.org/osgeo4w/v2'
$highway = @{
    Name = 'highway-1.2.0'
    Url = 'https://github.com/google/highway/archive/refs/tags/1.2.0.tar.gz'
    Sha256 = '7e0be78b8318e8bdbf6fa545d2ecb4c90f947df03f7aadc42c1967f019e63343'
    Folder = 'highway-1.2.0'
    Options = @('-DHWY_FORCE_STATIC_LIBS=ON', '-DHWY_ENABLE_CONTRIB=OFF', '-DHWY_ENABLE_EXAMPLES=OFF',
        '-DHWY_ENABLE_TESTS=OFF', '-DBUILD_TESTING=OFF')
}
$json = @{
    Name = 'json-3.11.3'
    Url = 'https://github.com/nlohmann/json/releases/download/v3.11.3/json.tar.xz'
    Sha256 = 'd6c65aca6b1ed68e7a182f4757257b107ae403032760ed6ef121c9d55e81757d'
    Folder = 'json'
    Options = @('-DJSON_BuildTests=OFF')
}
$markdownVersion = '3.7'

# CMake takes a backslash for an escape.
$source = (Split-Path -Parent $PSScriptRoot).Replace('\', '/')
$osgeo4w = $ExecutionContext.SessionState.Path.GetUnresolvedProviderPathFromPSPath($Root).Replace('\', '/').TrimEnd('/')
$qgis = "$osgeo4w/apps/$Package"
$work = "$source/build-windows"

function ConvertTo-WindowsPath([string] $Path) {
    return $Path.Replace('/', '\')
}

# PowerShell itself goes on after a program has failed.
function Invoke-Program([string] $Program, [string[]] $Arguments) {
    & $Program @Arguments
    if ($LASTEXITCODE -ne 0) {
        throw "$Program $Arguments ended with code $LASTEXITCODE."
    }
}

# A batch file returns the code of whatever it did last, so a variable that it must set shows whether it worked.
function Import-BatchEnvironment([string] $File, [string] $Proof) {
    [Environment]::SetEnvironmentVariable($Proof, '')
    $lines = Invoke-Program $env:ComSpec @('/d', '/c', 'call', (ConvertTo-WindowsPath $File), '>nul', '&', 'set')
    foreach ($line in $lines) {
        if ($line -match '^([^=]+)=(.*)$') {
            [Environment]::SetEnvironmentVariable($Matches[1], $Matches[2])
        }
    }
    if (-not [Environment]::GetEnvironmentVariable($Proof)) {
        throw "$File did not set $Proof."
    }
}

function Find-VisualStudio {
    $vswhere = "${env:ProgramFiles(x86)}\Microsoft Visual Studio\Installer\vswhere.exe"
    if (Test-Path -LiteralPath $vswhere) {
        $folder = Invoke-Program $vswhere @('-latest', '-products', '*', '-version', '17.0',
            '-requires', 'Microsoft.VisualStudio.Component.VC.Tools.x86.x64',
            'Microsoft.VisualStudio.Component.VC.CMake.Project', '-property', 'installationPath')
        if ($folder) {
            return $folder
        }
    }
    throw 'Install Visual Studio 2022 or later with "Desktop development with C++", its CMake tools included.'
}

function Get-MissingPackage([string[]] $Names) {
    $Names | Where-Object { -not (Test-Path -LiteralPath "$osgeo4w/etc/setup/$_.lst.gz") }
}

function Install-OSGeo4WPackage([string[]] $Names, [bool] $Always) {
    if (-not $Always -and -not (Get-MissingPackage $Names)) {
        return
    }
    Write-Host "Installing in ${osgeo4w}: $Names"
    $setup = "$work/osgeo4w-setup.exe"
    Invoke-WebRequest -UseBasicParsing -Uri "$osgeo4wSite/osgeo4w-setup.exe" -OutFile $setup
    # Without the upgrade, new headers could land beside an old library.
    $arguments = @('--quiet-mode', '--advanced', '--autoaccept', '--upgrade-also', '--arch', 'x86_64',
        '--no-desktop', '--no-shortcuts', '--no-startmenu', '--only-site', '-s', $osgeo4wSite,
        '--root', ('"{0}"' -f $osgeo4w), '-l', ('"{0}/packages"' -f $work))
    foreach ($name in $Names) {
        $arguments += @('-P', $name)
    }
    # It has a window, so a plain call would not wait for it.
    $process = Start-Process -FilePath (ConvertTo-WindowsPath $setup) -ArgumentList $arguments -Wait -PassThru
    $log = "$osgeo4w/var/log/setup.log"
    if ($process.ExitCode -ne 0) {
        throw "OSGeo4W's setup ended with code $($process.ExitCode); see $log."
    }
    $missing = Get-MissingPackage $Names
    if ($missing) {
        throw "OSGeo4W's setup did not install $missing; see $log."
    }
}

# Each version has a folder of its own, so that a changed pin cannot meet the files of the old one.
function Install-Library([hashtable] $Library) {
    $folder = "$work/$($Library.Name)"
    if (Test-Path -LiteralPath "$folder/complete") {
        return
    }
    $null = New-Item -ItemType Directory -Force -Path $folder
    $archive = "$folder/" + $Library.Url.Split('/')[-1]
    Invoke-WebRequest -UseBasicParsing -Uri $Library.Url -OutFile $archive
    if ((Get-FileHash -Algorithm SHA256 -LiteralPath $archive).Hash -ne $Library.Sha256) {
        throw "$($Library.Url) does not have the expected checksum."
    }
    Invoke-Program 'cmake' @('-E', 'chdir', $folder, 'cmake', '-E', 'tar', 'xf', $archive)
    $configure = @('-S', "$folder/$($Library.Folder)", '-B', "$folder/build", '-G', 'Ninja',
        '-DCMAKE_BUILD_TYPE=Release', "-DCMAKE_INSTALL_PREFIX=$folder/installed")
    Invoke-Program 'cmake' ($configure + $Library.Options)
    Invoke-Program 'cmake' @('--build', "$folder/build", '--target', 'install')
    $null = New-Item -ItemType File -Path "$folder/complete"
}

function Install-Highway {
    Install-Library $highway
    # Only headers of contrib are used. To install them, Highway would first compile all its sorting code.
    $folder = "$work/$($highway.Name)"
    $contrib = "$folder/installed/include/hwy/contrib"
    if (-not (Test-Path -LiteralPath $contrib)) {
        Invoke-Program 'cmake' @('-E', 'copy_directory', "$folder/$($highway.Folder)/hwy/contrib", $contrib)
    }
}

function Install-Markdown([string] $Python) {
    $folder = "$work/markdown-$markdownVersion"
    if (-not (Test-Path -LiteralPath "$folder/markdown")) {
        Invoke-Program $Python @('-m', 'pip', 'install', '--target', $folder, "Markdown==$markdownVersion")
    }
    $env:PYTHONPATH = $folder
}

# A package keeps its name when it moves to another Qt, so the library is asked.
function Get-QtName {
    if (Select-String -LiteralPath "$qgis/bin/qgis_core.dll" -Pattern 'Qt6Core.dll' -SimpleMatch -Quiet) {
        return 'Qt6'
    }
    return 'Qt5'
}

function Get-QgisVersion {
    if ((Get-Content -Raw -LiteralPath "$qgis/include/qgsconfig.h") -match '#define _QGIS_VERSION "(\d+\.\d+\.\d+)') {
        return $Matches[1]
    }
    throw "$qgis/include/qgsconfig.h names no version."
}

function Enter-BuildEnvironment([string] $VisualStudio, [string] $Qt) {
    # OSGeo4W goes first, because it empties PATH.
    Import-BatchEnvironment "$osgeo4w/bin/o4w_env.bat" 'OSGEO4W_ROOT'
    $qtBatch = "$osgeo4w/bin/${Qt}_env.bat"
    if (Test-Path -LiteralPath $qtBatch) {
        Import-BatchEnvironment $qtBatch 'O4W_QT_PREFIX'
    }
    Import-BatchEnvironment "$VisualStudio/VC/Auxiliary/Build/vcvars64.bat" 'VCToolsInstallDir'
    $env:PATH = ConvertTo-WindowsPath "$qgis/bin;$osgeo4w/apps/$Qt/bin;$env:PATH"
    $env:CC = 'cl'
    $env:CXX = 'cl'
    # QGIS's headers include those of other libraries, and do not say where they are.
    $env:INCLUDE = ConvertTo-WindowsPath "$osgeo4w/include;$work/$($json.Name)/installed/include;$env:INCLUDE"
    $env:QGIS_PREFIX_PATH = $qgis
    $env:QT_PLUGIN_PATH = "$qgis/qtplugins;$osgeo4w/apps/$Qt/plugins"
    $env:QT_QPA_FONTDIR = "$env:WINDIR\Fonts" # without a screen, Qt does not look for the system's fonts
    $env:QT_FORCE_STDERR_LOGGING = '1' # or a test's output goes to the debugger
}

function Invoke-Build {
    $visualStudio = Find-VisualStudio
    $null = New-Item -ItemType Directory -Force -Path "$work/packages"
    $names = @($Package, "$Package-devel", 'boost-devel', 'gdal-devel', 'geos-devel', 'proj-devel', 'sqlite3-devel',
        'zlib-devel', 'python3-pip')
    Install-OSGeo4WPackage $names $Update.IsPresent
    $qt = Get-QtName
    $version = Get-QgisVersion
    if ($Published.Split(' ') -contains "qgis-$version-$qt-windows-x86_64") {
        Write-Host "There is a library for QGIS $version already."
        return
    }
    Install-OSGeo4WPackage @($qt.ToLower() + '-devel') $false

    Enter-BuildEnvironment $visualStudio $qt
    $python = "$osgeo4w/bin/python3.exe"
    Install-Markdown $python
    Install-Highway
    Install-Library $json

    # Installed headers keep their dates, so Ninja could overlook an update of QGIS.
    $build = "$work/$Package-$version"
    $prefixes = "$osgeo4w/apps/$qt;$work/$($highway.Name)/installed;$work/$($json.Name)/installed;$osgeo4w"
    $hasTests = $Tests -ne 'none'
    Invoke-Program 'cmake' @('-S', $source, '-B', $build, '-G', 'Ninja', '-DCMAKE_BUILD_TYPE=Release',
        "-DCMAKE_PREFIX_PATH=$prefixes", "-DAIRPORTRISK_QT=$qt", "-DAIRPORTRISK_TESTS=$hasTests",
        "-DQGIS_INCLUDE_DIR=$qgis/include", "-DQGIS_CORE_LIBRARY=$qgis/lib/qgis_core.lib", "-DQGIS_PYTHON=$python",
        "-DSQLite3_LIBRARY=$osgeo4w/lib/sqlite3_i.lib",
        "-DGDAL_INCLUDE_DIR=$osgeo4w/include", "-DGDAL_LIBRARY=$osgeo4w/lib/gdal_i.lib")
    Invoke-Program 'cmake' @('--build', $build, '--', '-k', '0')

    # The other tests assume Linux.
    if ($hasTests) {
        $arguments = @('--test-dir', $build, '-R', '_test$', '--output-on-failure', '--no-tests=error',
            '--parallel', $env:NUMBER_OF_PROCESSORS, '--timeout', '900')
        if ($Tests -eq 'engine') {
            $arguments += @('-L', 'engine')
        }
        Invoke-Program 'ctest' $arguments
    }

    $zip = Get-ChildItem -LiteralPath $build -Filter 'airportrisk-*.zip' | Sort-Object LastWriteTime |
        Select-Object -Last 1
    if (-not $zip) {
        throw "The build left no ZIP in $build."
    }
    Copy-Item -LiteralPath $zip.FullName -Destination $work -Force
    Write-Host "For QGIS $version with ${qt}: $work/$($zip.Name)"
}

# A script shares its environment with the shell that calls it.
$original = [Environment]::GetEnvironmentVariables()
try {
    Invoke-Build
}
finally {
    foreach ($name in @([Environment]::GetEnvironmentVariables().Keys)) {
        Remove-Item -LiteralPath "Env:$name" -ErrorAction SilentlyContinue
    }
    foreach ($name in $original.Keys) {
        [Environment]::SetEnvironmentVariable($name, $original[$name])
    }
}
