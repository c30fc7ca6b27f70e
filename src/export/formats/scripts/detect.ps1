$labels = @(Find-Drift $parts | ForEach-Object { $_.Label })
if ($labels.Count -gt 0) {
    Write-Output ('Drift: ' + ($labels -join ', '))
    exit 1
}
Write-Output 'No drift.'
exit 0
