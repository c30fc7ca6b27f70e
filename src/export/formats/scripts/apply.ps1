$chosen = @($parts | Where-Object { $Scope -contains $_.Scope })
$drift = @(Find-Drift $chosen)
if ($drift.Count -eq 0) { Write-Output 'Nothing to change.' }
foreach ($item in $drift) {
    if ($PSCmdlet.ShouldProcess($item.Label, 'Change')) {
        Repair-Value $item
        Write-Output ('Changed ' + $item.Label)
    }
}
