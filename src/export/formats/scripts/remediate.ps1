$drift = @(Find-Drift $parts)
foreach ($item in $drift) {
    Repair-Value $item
}
Write-Output ('Values changed: ' + $drift.Count)
exit 0
