function Repair-Value($Item) {
    $wanted = $Item.Wanted
    try {
        $key = $Item.Root.CreateSubKey($wanted.Key)
        if ($wanted.Kind -eq 'Absent') {
            $key.DeleteValue($wanted.Name, $false)
        }
        else {
            $kind = [Microsoft.Win32.RegistryValueKind] $wanted.Kind
            $key.SetValue($wanted.Name, $wanted.Data, $kind)
        }
        $key.Close()
    }
    catch {
        throw ('Cannot change ' + $Item.Label + '; machine-wide values need an administrator. ' + $_.Exception.Message)
    }
    if (-not (Test-Value $Item.Root $wanted)) { throw ($Item.Label + ' does not read back as it was written.') }
}
