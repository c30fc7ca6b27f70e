$ErrorActionPreference = 'Stop'

# The 64-bit view shows every key where it really is, to a 32-bit PowerShell too. 32-bit Windows gives its only view.
$view = [Microsoft.Win32.RegistryView]::Registry64
$roots = @{
    Machine = [Microsoft.Win32.RegistryKey]::OpenBaseKey([Microsoft.Win32.RegistryHive]::LocalMachine, $view)
    User = [Microsoft.Win32.RegistryKey]::OpenBaseKey([Microsoft.Win32.RegistryHive]::CurrentUser, $view)
}

function Measure-ExistingKey($Paths) {
    $count = 0
    foreach ($path in $Paths) {
        $key = $roots.Machine.OpenSubKey($path)
        if ($null -ne $key) {
            $key.Close()
            $count += 1
        }
    }
    return $count
}

# An install counts where all the keys in Needs exist, and either its Proof exists or none of its Rivals does.
function Test-Install($Part) {
    if ((Measure-ExistingKey $Part.Needs) -lt $Part.Needs.Count) { return $false }
    return (((Measure-ExistingKey $Part.Proof) -gt 0) -or ((Measure-ExistingKey $Part.Rivals) -eq 0))
}

function Test-Value($Root, $Wanted) {
    $key = $Root.OpenSubKey($Wanted.Key)
    if ($null -eq $key) { return ($Wanted.Kind -eq 'Absent') }
    try {
        if ($key.GetValueNames() -notcontains $Wanted.Name) { return ($Wanted.Kind -eq 'Absent') }
        if ($key.GetValueKind($Wanted.Name).ToString() -ne $Wanted.Kind) { return $false }
        $stored = [string] $key.GetValue($Wanted.Name)
        return $stored.Equals([string] $Wanted.Data)
    }
    finally {
        $key.Close()
    }
}

function Find-Drift($Parts) {
    foreach ($part in $Parts) {
        if (($part.Scope -eq 'User') -and [Security.Principal.WindowsIdentity]::GetCurrent().IsSystem) {
            throw 'The per-user values would reach only the SYSTEM account. Run that part as the user.'
        }
        if (-not (Test-Install $part)) { continue }
        $root = $roots[$part.Scope]
        foreach ($wanted in $part.Wanted) {
            if (-not (Test-Value $root $wanted)) {
                @{ Root = $root; Wanted = $wanted; Label = ($wanted.Name + ' (' + $part.Title + ')') }
            }
        }
    }
}
